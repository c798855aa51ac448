; Plays tunes in four voices on the DAC. Keys 1 to 3 play its own, 4 plays yours, and 0 stops.
;
; A tune is first unpacked into a queue of notes for each voice. Then it is played in frames of 20
; samples: four slices for each voice, and four for the keys, the LEDs and the end.

TUNES_ARE_BUILT_IN = 1

        .include "kim.inc"
        .include "synth.inc"
        .include "tune.inc"

; A note in a queue is its pitch, its gate, and its frames less one in two bytes. The high half of
; the gate is how many frames before its end it begins to fade.
NOTE_SIZE       = 4
QUEUE_PAGES     = 8
GATE_JOINED     = LEVEL_BITS
GATE_PARTED     = 11 << 4 | LEVEL_BITS
GATE_REST       = 0
LAST_FRAMES     = 40

FIRST_TEMPO     = 100
FRAMES_A_MINUTE = 24000
OWN_NUMBER      = 4
JMP_OPCODE      = $4C
ROW_0           = $01           ; the value of SBD for the keys 0 to 6

        .zeropage
nexts:          .res 2 * VOICE_COUNT    ; in each queue
lefts:          .res 2 * VOICE_COUNT    ; frames of the note
fades:          .res VOICE_COUNT
timekeeper:     .res 1          ; twice the number of the first voice that has notes
finish:         .res 2          ; its `next` at the end of the tune
keys_before:    .res 1
; For unpacking.
score:          .res 2
marked:         .res 2
marked_pace:    .res 2
is_repeating:   .res 1
singer:         .res 1
pace:           .res 3          ; frames for a length of 1, in 256ths
product:        .res 3
factor:         .res 1
note:           .res 2
crumbs:         .res VOICE_COUNT        ; 256ths of a frame that are carried to the next note
last_pitches:   .res VOICE_COUNT
top_pitches:    .res VOICE_COUNT
chosen_sounds:  .res VOICE_COUNT
last_gates:     .res VOICE_COUNT

        .bss
queues: .res VOICE_COUNT * QUEUE_PAGES * 256

        .segment "TIMED"
start:  jmp begin
play_own_tune:
        .assert * = PLAY_OWN_TUNE, error, "tune.inc has another address"
        jmp begin_with_own

; Four slices. The first counts the note's frames. The others take the next note if that has ended,
; and otherwise shape it.
.macro play_voice voice
        .local shape_note, done
        sec
        lda lefts+2*voice
        sbc #1
        sta lefts+2*voice
        lda lefts+2*voice+1
        sbc #0
        sta lefts+2*voice+1
        bcs shape_note
        same_page shape_note
        end_slice 20
        ldy #0
        sty ages+voice
        lda (nexts+2*voice),y
        tax
        lda steps_low,x
        sta step_of(voice) + STEP_LOW
        lda steps_high,x
        sta step_of(voice) + STEP_HIGH
        end_slice 26
        iny
        lda (nexts+2*voice),y
        sta gates+voice
        lsr
        lsr
        lsr
        lsr
        sta fades+voice
        iny
        lda (nexts+2*voice),y
        sta lefts+2*voice
        end_slice 31
        iny
        lda (nexts+2*voice),y
        sta lefts+2*voice+1
        clc
        lda nexts+2*voice
        adc #NOTE_SIZE
        sta nexts+2*voice
        lda nexts+2*voice+1
        adc #0
        sta nexts+2*voice+1
        jmp done
shape_note:
        end_slice 21
        grow_older voice
        sta targets+voice
        end_slice 26
        lda lefts+2*voice
        cmp fades+voice
        lda lefts+2*voice+1
        sbc #0
        lda #0
        adc #$FF
        eor #$FF                ; 0 while it fades, and otherwise $FF
        and targets+voice
        ora banks+voice
        sta targets+voice
        end_slice 26
        approach_target voice
done:   jsr sample
.endmacro

        .res 64                 ; so that no timed branch crosses a page

; Plays the queues. Out: A = the keys of row 0 that stopped it, or 0 at the end. Changes X, Y.
next_frame:
        jsr sample
        play_voice 0
        play_voice 1
        play_voice 2
        play_voice 3
        lda #ROW_0
        read_key_row
        end_slice 23
        light_next_digit
        lda keys_before
        eor #$FF
        and keys_seen
        bne stop_early
        same_page stop_early
        lda keys_seen
        sta keys_before
        end_slice 19
        ldx timekeeper
        lda nexts,x
        eor finish
        sta scratch
        lda nexts+1,x
        eor finish+1
        ora scratch
        beq fade_out
        same_page fade_out
        idle SLICE - 28
        jmp next_frame

stop_early:
        idle 26 - 14
; Lets all voices die away. It is entered 26 cycles into a slice. Keeps A. Changes X.
fade_out:
        pha
        ldx #LEVELS
fade_step:
        jsr sample
    .repeat VOICE_COUNT, voice
        lda banks+voice
        sta targets+voice
        end_slice 6
        approach_target voice
        jsr sample
    .endrepeat
        dex
        beq faded
        idle SLICE - 7
        jmp fade_step
faded:  pla
        rts

        .code
begin_with_own:
        lda #OWN_NUMBER
        bne set_up
begin:  lda #1
set_up: ldx #$FF
        txs
        pha
        jsr start_synth
        pla
; Plays tune A, and then waits for a key.
choose: beq stopped
        cmp #OWN_NUMBER
        bcc @known
        bne stopped
        ldx OWN_TUNE
        cpx #JMP_OPCODE
        bne no_tune
        ldx OWN_TUNE+1
        cpx #<PLAY_OWN_TUNE
        bne no_tune
@known: tax
        lda tunes_low-1,x
        sta score
        lda tunes_high-1,x
        sta score+1
        lda TABLE,x
        ldx #word_play - words
        jsr show_word
        jsr unpack
        lda #$7F
        sta keys_before
        jsr next_frame
        tax
        beq stopped
; In: A = keys of row 0.
take_key:
        ldx #$FF
        asl
@key:   inx
        asl
        bcc @key
        txa
        jmp choose
no_tune:
        ldx #word_none - words
        bne await
stopped:
        ldx #word_stop - words
await:  lda #0
        jsr show_word
@look:  lda keys_seen
        sta keys_before
        lda #ROW_0
        read_key_row
        light_next_digit
        ldx #0
@lit:   dex
        bne @lit
        lda keys_before
        eor #$FF
        and keys_seen
        beq @look
        bne take_key

words:
word_play:      .byte $73, $38, $77, $6E
word_stop:      .byte $6D, $78, $5C, $73
word_none:      .byte $54, $5C, $54, $79

; Shows the word at X, and the segments A at the right. The LEDs are dark until they are next lit.
; Changes A, X, Y.
show_word:
        sta leds+5
        ldy #0
        sty leds+4
        sty SADD
@letter:
        lda words,x
        sta leds,y
        inx
        iny
        cpy #4
        bne @letter
        rts

        .include "unpack.inc"

tunes_low:      .byte <first_tune, <second_tune, <third_tune, <(OWN_TUNE + 3)
tunes_high:     .byte >first_tune, >second_tune, >third_tune, >(OWN_TUNE + 3)

first_tune:
        .include "ode-to-joy.s"
second_tune:
        .include "greensleeves.s"
third_tune:
        .include "minuet.s"
