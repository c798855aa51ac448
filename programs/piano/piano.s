; A piano on the keypad, which plays up to four notes at once on the DAC. The keys 0 to F are the
; semitones from C. AD and DA go down and up an octave, + changes the sound, PC records, and GO
; plays the recording.
;
; A frame is 24 samples, or 3 ms, and reads one row of keys. The slices that follow a key's change
; are only about SLICE cycles long, which is too little error, too briefly, to be heard.

        .include "kim.inc"
        .include "synth.inc"

ROW_COUNT       = 3
KEYS_IN_A_ROW   = 7
NOTE_KEYS       = 16
FIRST_OCTAVE    = 24            ; as the pitch of its C
LAST_OCTAVE     = PITCH_COUNT - NOTE_KEYS
LET_GO          = $80           ; with a pitch
NO_PITCH        = $7F

; What the recorder does, as its letter on the LEDs.
RESTING         = $00
RECORDING       = $50
REPLAYING       = $73

        .zeropage
held:           .res ROW_COUNT  ; the keys that are known to be down
row:            .res 1
key_pitches:    .res NOTE_KEYS  ; what each began, since the octave may change while it is held
voice_pitches:  .res VOICE_COUNT
newest_voice:   .res 1
octave:         .res 1
sound:          .res 1
pitch:          .res 1
clock:          .res 2          ; frames since the last event of the recording
event:          .res 1
event_count:    .res 1
recorder        = leds + 4

        .bss
event_pitches:  .res 256
event_low:      .res 256        ; frames since the one before
event_high:     .res 256

        .segment "TABLES"
row_of_digit:   .byte 0, 1, 2, 0, 1, 2
row_selects:    .byte $01, $03, $05
first_keys:     .byte 0, KEYS_IN_A_ROW, 2 * KEYS_IN_A_ROW
step_places:    .byte 0, VOICE_CODE, 2 * VOICE_CODE, 3 * VOICE_CODE
page_places:    .byte 0, MIXER_CODE, 2 * MIXER_CODE, 3 * MIXER_CODE
;                     C    db   d    Eb   E    F    Gb   G    Ab   A    bb   b
note_letters:   .byte $39, $5E, $5E, $79, $79, $71, $3D, $3D, $77, $77, $7C, $7C
note_signs:     .byte $00, $7C, $00, $7C, $00, $00, $7C, $00, $7C, $00, $7C, $00

        .segment "TIMED"
start:  jmp begin

next_frame:
        jsr sample
    .repeat VOICE_COUNT, voice
        grow_older voice
        ora banks+voice
        sta targets+voice
        end_slice 29
        approach_target voice
        jsr sample
    .endrepeat
        ldx digit
        ldy row_of_digit,x
        sty row
        ldx row_selects,y
        end_slice 14
        txa
        read_key_row
        end_slice 23
        light_next_digit
        ldx row
        lda keys_seen
        eor held,x
        beq keys_done
        same_page keys_done
        jsr change_key
keys_done:
        end_slice 16
        clc
        lda clock
        adc #1
        sta clock
        lda clock+1
        adc #0
        sta clock+1
        end_slice 18
        ldx event
        lda clock
        eor event_low,x
        sta scratch
        lda clock+1
        eor event_high,x
        ora scratch
        tay
        end_slice 25
        lda recorder
        eor #REPLAYING
        sty scratch
        ora scratch
        bne replay_done
        same_page replay_done
        jsr replay_event
replay_done:
        end_slice 14
    .repeat VOICE_COUNT, voice
        approach_target voice
        jsr sample
    .endrepeat
    .repeat 4
        end_slice 0
    .endrepeat
        idle SLICE - 3
        jmp next_frame

        .code
begin:  ldx #$FF
        txs
        jsr start_synth
        ldx #VOICE_COUNT - 1
@voice: lda #NO_PITCH
        sta voice_pitches,x
        txa
        asl
        tay
        lda #>steady
        sta envelopes+1,y
        dex
        bpl @voice
        lda #0
    .repeat ROW_COUNT, n
        sta held+n
    .endrepeat
        sta newest_voice
        sta event
        sta event_count
        sta recorder
        sta leds+3
        lda #HARP
        sta sound
        lda TABLE+HARP+1
        sta leds+5
        lda #FIRST_OCTAVE
        sta octave
        jsr show_pitch
        jmp next_frame

; Acts on the first key of the row that has changed. In: A = those that have, X = row.
; Changes A, X, Y.
change_key:
        sta scratch
        ldy first_keys,x
        lda #$40
@key:   bit scratch
        bne @found
        lsr
        iny
        sta pitch
        end_slice 21
        lda pitch
        bne @key
@found: sta scratch
        end_slice 16
        lda scratch
        eor held,x
        sta held,x
        and scratch
        beq @up
        cpy #NOTE_KEYS
        bcs press_control
        tya
        adc octave
        sta key_pitches,y
        bcc @note
@up:    cpy #NOTE_KEYS
        bcs @done
        lda key_pitches,y
        ora #LET_GO
@note:  sta pitch
        jsr sample
        jsr record_event
        jmp play_pitch
@done:  jmp sample

; In: Y = the code of a key that is no note. Changes A, X, Y.
press_control:
        jsr sample
        lda octave
        cpy #KEY_DA
        bcc @down
        beq @up
        cpy #KEY_GO
        bcc @sound
        beq @replay
        ldx #RECORDING
        cpx recorder
        beq stop_recorder
        lda #0
        sta event_count
        beq start_recorder
@replay:
        ldx #REPLAYING
        cpx recorder
        beq stop_recorder
        lda event_count
        beq stop_recorder
        bne start_recorder
@sound: ldx sound
        inx
        cpx #SOUND_COUNT
        bcc @set
        ldx #0
@set:   stx sound
        lda TABLE+1,x
        sta leds+5
        jmp sample
@down:  sbc #12 - 1
        bcs @octave
        jmp sample
@up:    adc #12 - 1
        cmp #LAST_OCTAVE + 1
        bcc @octave
        jmp sample
@octave:
        sta octave
        jmp show_pitch

; These set the recorder to X, or stop it. Either lets go of every note. They change A, X and Y.
stop_recorder:
        ldx #RESTING
start_recorder:
        stx recorder
        jsr sample
        lda #0
        sta event
        sta clock
        sta clock+1
    .repeat VOICE_COUNT, voice
        sta gates+voice
    .endrepeat
        jmp sample

; Adds `pitch` to the recording, if one is being made. It begins with its first note, and ends when
; it is full. Changes A, X, Y.
record_event:
        ldx recorder
        cpx #RECORDING
        bne @done
        ldx event_count
        bne @later
        stx clock+1
        ldy #1
        sty clock
@later: end_slice 19
        lda pitch
        sta event_pitches,x
        lda clock
        sta event_low,x
        lda clock+1
        sta event_high,x
        end_slice 24
        lda #0
        sta clock
        sta clock+1
        inx
        stx event_count
        inx
        beq stop_recorder
@done:  jmp sample

; Plays event X of the recording. Changes A, X, Y.
replay_event:
        lda event_pitches,x
        sta pitch
        jsr sample
        lda #0
        sta clock
        sta clock+1
        inc event
        jsr play_pitch
        lda event
        cmp event_count
        beq stop_recorder
        rts

; Begins `pitch`, or with LET_GO ends it. Changes A, X, Y.
play_pitch:
        lda pitch
        bpl begin_note
        eor #LET_GO
        sta pitch
        ldx #VOICE_COUNT - 1
@voice: end_slice 16
        lda voice_pitches,x
        cmp pitch
        bne @next
        lda #0
        sta gates,x
@next:  dex
        bpl @voice
        jmp sample

; The note goes to the next voice that is free, or else to the next of all.
begin_note:
        ldx newest_voice
        ldy #VOICE_COUNT + 1
@voice: end_slice 20
        inx
        txa
        and #VOICE_COUNT - 1
        tax
        dey
        beq @take
        lda gates,x
        bne @voice
@take:  jsr sample
        stx newest_voice
        lda pitch
        sta voice_pitches,x
        lda #LEVEL_BITS
        sta gates,x
        lda #0
        sta ages,x
        end_slice 22
        lda sound
        ldy pitch
        jsr bank_for
        sta banks,x
        jsr sample
        ldy page_places,x
        lda page_of(0),y
        and #LEVEL_BITS
        ora banks,x
        sta page_of(0),y
        sta targets,x
        end_slice 23
        ldy sound
        lda envelope_of_sound,y
        sta scratch
        txa
        asl
        tay
        lda scratch
        sta envelopes+1,y
        end_slice 24
        ldy step_places,x
        ldx pitch
        lda steps_low,x
        sta step_of(0) + STEP_LOW,y
        lda steps_high,x
        sta step_of(0) + STEP_HIGH,y
        txa
; Shows the name of pitch A. Changes A, X, Y.
show_pitch:
        tax
        ldy #LOWEST_OCTAVE - 1
@octave:
        jsr sample
        idle SLICE - 13
        iny
        txa
        sec
        sbc #12
        tax
        bcs @octave
        jsr sample
        lda note_letters+12-256,x
        sta leds
        lda note_signs+12-256,x
        sta leds+1
        lda TABLE,y
        sta leds+2
        end_slice 23
        rts
