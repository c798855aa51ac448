; The pitches and the sounds of synth.inc. A pitch counts semitones from C2, at 65.4 Hz, to D#7.

.ifndef PITCHES_INC
PITCHES_INC = 1

PITCH_COUNT     = 64
LOWEST_OCTAVE   = 2

FLUTE           = 0
ORGAN           = 1
REED            = 2
HARP            = 3
SPINET          = 4
SOUND_COUNT     = 5

; Sets `centihertz` for a semitone of octave 7, in equal temperament with A4 at 440 Hz.
.macro top_centihertz semitone
        centihertz .set 209300
    .repeat semitone
        centihertz .set centihertz + (centihertz * 1991 + 16742) / 33483
    .endrepeat
.endmacro

.endif
