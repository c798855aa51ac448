; The notation for tunes, which docs/music.md describes. These macros check the text and turn it
; into pairs of bytes for programs/music: a pitch and a length, or an order and its value.

.ifndef TUNE_INC
TUNE_INC = 1

        .include "pitches.inc"

PLAY_OWN_TUNE   = $2003         ; the player's entry for a tune at OWN_TUNE
OWN_TUNE        = $4000
OWN_TUNE_ROOM   = $1000

WHOLE           = 96            ; the length of a whole note
NOTES_LIMIT     = 509           ; for a voice, with its repeats

TIED            = $40           ; with a pitch: the note before goes on
ORDER_REST      = $80
ORDER_VOICE     = $81
ORDER_TEMPO     = $82
ORDER_SOUND     = $83           ; the value is 4 * sound + voice
ORDER_MARK      = $84
ORDER_REPEAT    = $85
ORDER_END       = $86

; What has been read of a note.
READ_NOTHING    = 0
READ_LETTER     = 1
READ_SIGN       = 2
READ_OCTAVE     = 3
READ_STROKE     = 4
READ_LENGTH     = 5
READ_SUFFIX     = 6
READ_TIE        = 7
READ_FAULT      = 8             ; the rest of the line is passed over

; The reader's variables are kept for each voice, under names such as note_octave_of_2.
.macro keep name, voice
        .ident(.sprintf("%s_of_%d", name, voice)) .set .ident(name)
.endmacro
.macro recall name, voice
        .ident(name) .set .ident(.sprintf("%s_of_%d", name, voice))
.endmacro
.macro for_voice action, voice
        action "note_octave", voice
        action "note_length", voice
        action "tied_pitch", voice
        action "bar_number", voice
        action "bar_filled", voice
        action "time_so_far", voice
        action "notes_so_far", voice
        action "notes_marked", voice
.endmacro

.macro note_fault what
        .error .sprintf("bar %d: %s", bar_number, what)
        reading .set READ_FAULT
        has_fault .set 1
.endmacro

; Begins a tune. By itself, it is a program that has the player play it.
.macro tune
    .ifndef TUNES_ARE_BUILT_IN
        .org OWN_TUNE
        jmp PLAY_OWN_TUNE + 0 * the_word_fine_at_the_end
    .endif
        bar_length .set WHOLE
        has_fault .set 0
        longest .set 0
        note_octave .set 4
        note_length .set WHOLE / 4
        tied_pitch .set -1
        bar_number .set 1
        bar_filled .set 0
        time_so_far .set 0
        notes_so_far .set 0
        notes_marked .set 0
    .repeat 4, voice
        for_voice keep, voice
    .endrepeat
.endmacro

; Voices that have not begun are silent, and are left out of this.
.macro check_together
        longest .set .max(time_so_far_of_0, time_so_far_of_1)
        longest .set .max(longest, .max(time_so_far_of_2, time_so_far_of_3))
    .repeat 4, voice
        recall "time_so_far", voice
        .if time_so_far > 0 && time_so_far < longest && has_fault = 0
            .error .sprintf("voice %d of 4 ends before the others here; fill it with rests", voice + 1)
            has_fault .set 1
        .endif
    .endrepeat
.endmacro

.macro tempo quarters
    .if (quarters) < 30 || (quarters) > 255
        .error "the tempo is from 30 to 255 quarter notes a minute"
    .else
        check_together
        .byte ORDER_TEMPO, quarters
    .endif
.endmacro

.macro time beats, beat
    .if .paramcount <> 2
        .error "write the time with a comma, as in: time 3, 4"
    .elseif (beats) < 1 || (beats) > 16 || ((beat) <> 2 && (beat) <> 4 && (beat) <> 8)
        .error "a bar has 1 to 16 beats of 2, 4 or 8"
    .else
        bar_length .set WHOLE * (beats) / (beat)
    .endif
.endmacro

.macro sound_of voice, sound
    .if (sound) < 0 || (sound) >= SOUND_COUNT
        .error "the sounds are FLUTE, ORGAN, REED, HARP and SPINET"
    .else
        .byte ORDER_SOUND, 4 * (sound) + voice
    .endif
.endmacro

.macro sounds first, second, third, fourth
    .if .paramcount <> 4
        .error "name a sound for each of the four voices"
    .else
        sound_of 0, first
        sound_of 1, second
        sound_of 2, third
        sound_of 3, fourth
    .endif
.endmacro

.macro begin_section order, repeats
        check_together
        .byte order, 0
    .repeat 4, voice
        for_voice recall, voice
        notes_so_far .set notes_so_far + repeats * (notes_so_far - notes_marked)
        notes_marked .set notes_so_far
        check_room
        for_voice keep, voice
    .endrepeat
.endmacro

.macro check_room
    .if notes_so_far > NOTES_LIMIT && has_fault = 0
        note_fault .sprintf("a voice has room for %d notes, with its repeats", NOTES_LIMIT)
    .endif
.endmacro

.macro mark
        begin_section ORDER_MARK, 0
.endmacro

.macro repeat
        begin_section ORDER_REPEAT, 1
.endmacro

.macro fine
        check_together
        .byte ORDER_END, 0
    .ifndef TUNES_ARE_BUILT_IN
the_word_fine_at_the_end = 0
        .assert * <= OWN_TUNE + OWN_TUNE_ROOM, error, "the tune is longer than the player's room"
    .endif
.endmacro

.macro end_note
        note_pitch .set 12 * (note_octave - LOWEST_OCTAVE) + note_semitone
    .if reading = READ_STROKE
        note_fault "a length must follow the /"
    .elseif reading = READ_LENGTH && (note_share > 32 || note_share & (note_share - 1) <> 0 || note_share = 0)
        note_fault "the lengths are /1, /2, /4, /8, /16 and /32"
    .elseif is_rest = 0 && (note_pitch < 0 || note_pitch >= PITCH_COUNT)
        note_fault "the notes go from C2 to D#7"
    .elseif tied_pitch >= 0 && (is_rest || tied_pitch <> note_pitch)
        note_fault "a ~ must join two notes of the same pitch"
    .else
        .if is_rest
            .byte ORDER_REST, note_length
        .else
            .byte note_pitch | TIED * (tied_pitch >= 0), note_length
        .endif
        bar_filled .set bar_filled + note_length
        time_so_far .set time_so_far + note_length
        notes_so_far .set notes_so_far + 1
        tied_pitch .set (note_pitch + 1) * (reading = READ_TIE) - 1
        reading .set READ_NOTHING
    .endif
.endmacro

; The first bar may be short, as an upbeat.
.macro end_bar
    .if has_fault
    .elseif bar_filled > bar_length
        note_fault "it is too long for the time"
    .elseif bar_filled < bar_length && bar_number > 1
        note_fault "it is too short for the time"
    .endif
        bar_number .set bar_number + 1
        bar_filled .set 0
.endmacro

.macro read_letter
        note_step .set (character | $20) - 'a'
        is_rest .set note_step = 'r' - 'a'
    .if is_rest
        note_semitone .set 0
        reading .set READ_OCTAVE
    .elseif note_step >= 0 && note_step < 7
        note_semitone .set ($75420B9 >> (4 * note_step)) & 15  ; from the right: A, B, C and on
        reading .set READ_LETTER
    .else
        note_fault .sprintf("'%c' is no note; they are A to G, and R for a rest", character)
    .endif
.endmacro

.macro read_digit
    .if reading <= READ_SIGN
        note_octave .set character - '0'
        reading .set READ_OCTAVE
    .elseif reading = READ_STROKE || (reading = READ_LENGTH && note_share < 10)
        note_share .set 10 * note_share + character - '0'
        note_length .set WHOLE / .max(note_share, 1)
        reading .set READ_LENGTH
    .else
        note_fault "a length needs its stroke, as in C4/8"
    .endif
.endmacro

.macro read_mark
        has_length .set reading = READ_LENGTH && note_share > 0 && note_share <= 32 && note_share & (note_share - 1) = 0
    .if character = '/' && reading <= READ_OCTAVE
        note_share .set 0
        reading .set READ_STROKE
    .elseif (character = '#' || character = 'b') && reading = READ_LETTER
        note_semitone .set note_semitone + 2 * (character = '#') - 1
        reading .set READ_SIGN
    .elseif character = '.' && has_length && note_share < 32
        note_length .set note_length * 3 / 2
        reading .set READ_SUFFIX
    .elseif character = 't' && has_length
        note_length .set note_length * 2 / 3
        reading .set READ_SUFFIX
    .elseif character = '~' && is_rest = 0 && (has_length || reading <= READ_OCTAVE || reading = READ_SUFFIX)
        reading .set READ_TIE
    .else
        note_fault .sprintf("'%c' is out of place; a note is written as F#4/8. or Bb3/2~", character)
    .endif
.endmacro

.macro read_character
    .if reading = READ_FAULT
    .elseif character = ' ' || character = '|'
        .if reading <> READ_NOTHING
            end_note
        .endif
        .if character = '|'
            end_bar
        .endif
    .elseif reading = READ_NOTHING
        read_letter
    .elseif character >= '0' && character <= '9'
        read_digit
    .else
        read_mark
    .endif
.endmacro

.macro notes_of voice, notes
    .if .not .match({notes}, "")
        .error "put the notes between double quotes"
        has_fault .set 1
        .exitmacro
    .endif
        for_voice recall, voice
    .if time_so_far < longest && has_fault = 0
        note_fault "this voice begins late; give it rests from the start"
    .endif
        .byte ORDER_VOICE, voice
        reading .set READ_NOTHING
        note_share .set 0
    .repeat .strlen(notes), place
        character .set .strat(notes, place)
        read_character
    .endrepeat
        character .set ' '
        read_character
        check_room
        for_voice keep, voice
.endmacro

.macro soprano notes
        notes_of 0, {notes}
.endmacro
.macro alto notes
        notes_of 1, {notes}
.endmacro
.macro tenor notes
        notes_of 2, {notes}
.endmacro
.macro bass notes
        notes_of 3, {notes}
.endmacro

.endif
