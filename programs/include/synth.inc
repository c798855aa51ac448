; Four wavetable voices on the DAC at port A, 8000 samples a second.
;
; The program must call `sample` every 125 cycles. The call takes 94 of them, so all other work is
; cut into slices of exactly SLICE cycles, with a call between each two. Then nothing that the
; program does can be heard as a click or a gap. No branch in a slice may cross a page.
;
; Each wave is kept at 16 levels of loudness, a page for each. A voice is made louder or softer by
; one level at a time. The layout needs the segments ZEROPAGE, CODE, and TABLES and WAVES on pages.

        .include "pitches.inc"

SAMPLE_CYCLES   = 125
SLICE           = 31
LEVELS          = 16
LEVEL_BITS      = LEVELS - 1
VOICE_COUNT     = 4
WAVE_COUNT      = 3
SILENCE         = $80           ; on the DAC
MIDDLE          = SILENCE / VOICE_COUNT

; In `sample`: the bytes of a voice's code, and the places of its operands.
VOICE_CODE      = 12
MIXER_CODE      = 3
FRACTION        = 1
STEP_LOW        = 3
STEP_HIGH       = 9
MIXER           = 1
PHASES          = MIXER + VOICE_COUNT * MIXER_CODE + 3
SAMPLE_CODE     = PHASES + VOICE_COUNT * VOICE_CODE + 1

        .zeropage
sample:         .res SAMPLE_CODE        ; a copy of sample_code, which keeps the phases in itself
ages:           .res VOICE_COUNT        ; frames since the note began, up to 255
gates:          .res VOICE_COUNT        ; has LEVEL_BITS while the note lasts
banks:          .res VOICE_COUNT        ; the page of its wave at level 0
targets:        .res VOICE_COUNT        ; the page that it is to reach
envelopes:      .res 2 * VOICE_COUNT
digit:          .res 1
leds:           .res 6
keys_seen:      .res 1
scratch:        .res 1
; For make_bank.
shape:          .res 2
upper:          .res 2
lower:          .res 2
rise:           .res 2
height:         .res 1
first_page:     .res 1

.define step_of(voice) sample + PHASES + VOICE_CODE * voice
.define page_of(voice) sample + MIXER + MIXER_CODE * voice + 2

        .segment "WAVES"
waves:  .res WAVE_COUNT * LEVELS * 256
        .assert (waves & $FFF) = 0, error, "a page's low bits must be its level"

        .segment "TABLES"
; The level at each age. A level can only change by one in a frame, which rounds every attack.
swelling:
    .repeat 256, age
        .byte .min(6 + age / 4, 14)
    .endrepeat
steady:
    .repeat 256, age
        .byte .max(15 - age / 24, 12)
    .endrepeat
dying:
    .repeat 256, age
        .byte .min(3 + 1500 / (80 + age) * 2 / 3 + (255 - age) / 100, 15)
    .endrepeat

; What a phase of 16 bits gains in a sample. The error is at most half a step: 1.7 cents at C2.
.macro pitch_steps shift
    .repeat PITCH_COUNT / 12 + 1, octave
        .repeat 12, semitone
            .if 12 * octave + semitone < PITCH_COUNT
                top_centihertz semitone
                ; 65536 steps a turn and 100 centihertz a hertz make 32 / 48828 for a cycle.
                step .set centihertz * SAMPLE_CYCLES * 32 / 48828
                .byte <((((step << octave) + 16) >> 5) >> shift)
            .endif
        .endrepeat
    .endrepeat
.endmacro
steps_low:      pitch_steps 0
steps_high:     pitch_steps 8

digit_selects:  .byte DIGIT_1, DIGIT_2, DIGIT_3, DIGIT_4, DIGIT_5, DIGIT_6
following:      .byte 1, 2, 3, 4, 5, 0

;                     flute      organ    reed     harp    spinet
wave_of_sound:  .byte 0,         1,       2,       1,      2
envelope_of_sound: .byte >swelling, >steady, >steady, >dying, >dying
; A wave's harmonics must stay below 4000 Hz, or they would come back as wrong notes.
; These are the pitches above D#7, B5 and B4.
end_of_wave:    .byte PITCH_COUNT, 48, 36

        .code
; Adds a harmonic to `point`. Its sine is Bhaskara's approximation, which is good to 0.2 %.
.macro add_harmonic phase, percent
        half .set (phase) & 127
        arch .set half * (128 - half)
        point .set point + (percent) * (16000 * arch / (81920 - 4 * arch)) * (1 - ((phase) & 128) / 64)
.endmacro

; The first half of a wave, from the strength of each harmonic. The second is its mirror image.
.macro wave h1, h2, h3, h4, h5, h6, h7, h8
    .repeat 128, n
        point .set 0
        add_harmonic n, h1
        .if h2 > 0
            add_harmonic 2 * n, h2
            add_harmonic 3 * n, h3
            add_harmonic 4 * n, h4
        .endif
        .if h5 > 0
            add_harmonic 5 * n, h5
            add_harmonic 6 * n, h6
            add_harmonic 7 * n, h7
            add_harmonic 8 * n, h8
        .endif
        .assert point >= 0 && point <= 100000, error, "a wave is too strong"
        .byte (point * 131 + 50000) / 100000
    .endrepeat
.endmacro

shapes: wave 100, 0, 0, 0, 0, 0, 0, 0
        wave 68, 34, 19, 11, 0, 0, 0, 0
        wave 51, 25, 27, 12, 15, 8, 8, 4

; Adds up the voices, which cannot overflow, and then adds each one's step to its phase. The carry out
; of one phase raises the next voice by a 65536th of that frequency, which spares a CLC for each.
sample_code:
        clc
        lda waves
        adc waves
        adc waves
        adc waves
        sta PAD
    .repeat VOICE_COUNT, voice
        lda #0
        adc #0
        sta z:step_of(voice) + FRACTION
        lda z:page_of(voice) - 1
        adc #0
        sta z:page_of(voice) - 1
    .endrepeat
        rts
        .assert * - sample_code = SAMPLE_CODE, error, "SAMPLE_CODE is wrong"

; Spends that many cycles, but not 1. Changes the flags.
.macro idle cycles
    .if (cycles) & 1
        bit digit
    .endif
    .repeat ((cycles) - 3 * ((cycles) & 1)) / 2
        nop
    .endrepeat
.endmacro

; Ends a slice that has taken that many cycles. Changes A.
.macro end_slice cycles
        idle SLICE - (cycles)
        jsr sample
.endmacro

; Follows a branch, and checks that it does not take a cycle more.
.macro same_page destination
        .assert >* = >(destination), error, "a timed branch crosses a page"
.endmacro

; 23 cycles. Makes the voice a frame older. Out: A = its level, before the gate. Changes Y.
.macro grow_older voice
        lda #254
        cmp ages+voice
        lda ages+voice
        adc #0
        sta ages+voice
        tay
        lda (envelopes+2*voice),y
        and gates+voice
.endmacro

; 31 cycles, which is a whole slice. Takes the voice one level towards its target.
.macro approach_target voice
        lda a:targets+voice
        cmp page_of(voice)
        lda page_of(voice)
        sbc #0
        sta page_of(voice)
        lda targets+voice
        clc
        sbc page_of(voice)
        lda page_of(voice)
        adc #0
        sta page_of(voice)
.endmacro

; 21 cycles, with A = the value of SBD for a row. Out: A = its keys that are down, the first in
; bit 6. The LEDs are dark afterwards. Changes Y.
.macro read_key_row
        ldy #0
        sty SADD
        sta SBD
        lda SAD
        eor #$FF
        and #$7F
        sta keys_seen
.endmacro

; A whole slice, and 3 cycles of the next. Lights the next digit. Changes X, Y.
.macro light_next_digit
        ldx digit
        lda digit_selects,x
        sta SBD
        lda a:leds,x
        sta SAD
        lda #SEGMENTS_OUT
        sta SADD
        ldy following,x
        end_slice 29
        sty digit
.endmacro

; Makes the waves, and sets up four silent voices. Changes A, X, Y.
start_synth:
        jsr INIT1
        ldx #SAMPLE_CODE - 1
@code:  lda sample_code,x
        sta sample,x
        dex
        bpl @code
        ldx #VOICE_COUNT - 1
@voice: lda #0
        sta gates,x
        sta envelopes,x
        sta envelopes+VOICE_COUNT,x
        lda #>waves
        sta banks,x
        sta targets,x
        dex
        bpl @voice
        lda #0
        sta digit
        sta upper
        lda #SILENCE
        sta PAD
        lda #$FF
        sta PADD
    .repeat WAVE_COUNT, n
        lda #>waves + n * LEVELS
        ldx #<(shapes + 128 * n)
        ldy #>(shapes + 128 * n)
        jsr make_bank
    .endrepeat
        rts

; Fills the 16 pages from page A with the shape at X, Y. Level L has L / 64 of it. Changes A, X, Y.
make_bank:
        stx shape
        sty shape+1
        sta first_page
        ldy #127
@point: lda #0
        sta rise+1
        lda (shape),y
        asl
        rol rise+1
        asl
        rol rise+1
        sta rise
        lda #$80                ; for rounding
        sta height
        ldx #MIDDLE
        lda first_page
        sta upper+1
        sta lower+1
        tya                     ; lower + Y is the point as far from the end as Y is from the start
        asl
        eor #$FF
        sta lower
        inc lower
@level: lda #2 * MIDDLE
        stx scratch
        sec
        sbc scratch
        sta (lower),y
        txa
        sta (upper),y
        lda height
        clc
        adc rise
        sta height
        txa
        adc rise+1
        tax
        sty scratch
        ldy #128
        lda #MIDDLE
        sta (upper),y
        ldy scratch
        inc lower+1
        inc upper+1
        lda upper+1
        and #LEVEL_BITS
        bne @level
        dey
        bpl @point
        rts

; In: A = a sound, Y = the highest pitch that it is to play.
; Out: A = the first page of its wave, or of a plainer one if need be. Keeps X. Changes Y.
bank_for:
        sty scratch
        tay
        lda wave_of_sound,y
        tay
        lda scratch
        iny
@wave:  dey
        cmp end_of_wave,y
        bcs @wave
        lda @banks,y
        rts
@banks: .byte >waves, >waves + LEVELS, >waves + 2 * LEVELS
