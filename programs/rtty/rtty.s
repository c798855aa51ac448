; RTTY: a radio teletype station. Typed and stored texts go out as Baudot code in two tones on PA0,
; and Baudot code from a demodulator on PB3 is printed.
;
; The main program puts codes in a queue. The timer's interrupt does the sending: it inverts PA0 at
; twice the tone's frequency, and counts those half-waves to know when a bit is over.

        .include "kim.inc"
        .include "controls.inc"

AUDIO           = %00000001     ; PA0
DEMODULATOR     = %00001000     ; PB3: high is mark
TEXT_MARK       = '^'           ; before the name of a stored text
QUEUE_SIZE      = 128           ; a power of two, so that a mask makes it a ring

        .bss
queue:  .res QUEUE_SIZE

        .zeropage
queue_in:       .res 1          ; the next free place
queue_out:      .res 1          ; the next code to send; the queue is empty when they are equal
frame:          .res 1          ; the bits of this character that are still to go
half_wave:      .res 1          ; of the present tone, in timer steps
halves_left:    .res 1          ; of the present bit
saved_x:        .res 1
case:           .res 1          ; 0 or ITA2_FIGURE; anything else forces a shift code
name:           .res 1

        .code

; ---- Sending ----

begin:  ldx #$FF
        txs
        stx case
        stx frame               ; a character's time of mark, for the other station to tune in
        inx
        stx PBDD                ; the timer can pull PB7 low only while it is an input
        stx queue_in
        stx queue_out
        lda #<tone
        sta NMIV
        lda #>tone
        sta NMIV+1
        lda #AUDIO
        sta PADD
        sta halves_left
        lda mark_steps
        sta half_wave
        sta TIMER_8_IRQ
        jsr INIT1

await_key:
        jsr terminal_in
        cmp #ESC
        beq command
        jsr send
        jmp await_key

; After ESC, the name of a text sends it, and any other key begins to receive.
command:
        jsr terminal_in
        sta name
        lda #<(texts-1)
        sta POINTL
        lda #>(texts-1)
        sta POINTH
@find:  jsr next_of_texts
        beq receive
        cmp #TEXT_MARK
        bne @find
        jsr next_of_texts
        beq receive
        cmp name
        bne @find
@text:  jsr next_of_texts
        beq await_key
        cmp #TEXT_MARK
        beq await_key
@both:  pha
        jsr terminal_out
        pla
        pha
        jsr send
        pla
        cmp #CR
        bne @text
        lda #LF
        bne @both               ; always

; ---- Receiving ----

receive:
        lda queue_out           ; all that was typed goes out first
        eor queue_in
        ora frame
        bne receive
        jsr await_bit           ; the last stop bit
        sta TIMER_1024          ; no more interrupts
        nop                     ; one that was just due has started the timer again by now
        sta TIMER_1024
        sta case                ; letters
        lda #AUDIO
        sta PAD

await_character:
        lda #DEMODULATOR
@stop:  bit PBD                 ; the last data bit may have been a space
        beq @stop
@start: bit SAD
        bpl @send               ; a key's start bit; there is still time to read that key
        bit PBD
        bne @start
        ldy first_steps
        jsr await_steps
        lda #%00010000          ; when this bit falls out, five have come in
        bne @sample             ; always
@send:  jmp begin

@bit:   jsr await_bit
@sample:
        tax
        lda PBD
        and #DEMODULATOR
        cmp #DEMODULATOR        ; into the carry
        txa
        ror a
        bcc @bit
        lsr a
        lsr a
        lsr a
        beq @lasting_space
        jsr print_code
        jmp await_character
@lasting_space:
        jsr await_bit
        bmi @send               ; always

; What a user may wish to change. A half-wave lasts 26 cycles and 8 for each step.
mark_steps:     .byte 26        ; 2137 Hz
space_steps:    .byte 46        ; 1269 Hz
mark_halves:    .byte 94        ; the half-waves in a bit of 22 ms
space_halves:   .byte 56
first_steps:    .byte 29        ; from the start bit to the first sample, in steps of 1024 cycles
bit_steps:      .byte 21        ; between samples. These two suit 45.45 and 50 Bd alike
space_keeps:    .byte $FF       ; 00 makes a received space return to letters

        .segment "SUBROUTINES"

; The interrupt handler: one half-wave. Changes no register.
tone:   pha
        lda half_wave
        sta TIMER_8_IRQ
        inc PAD                 ; inverts bit 0, the only output
        dec halves_left
        beq @next_bit
        pla
        rti
@next_bit:
        stx saved_x
        lda frame
        bne @shift
        lda #1                  ; with nothing to send, one bit of mark
        ldx queue_out
        cpx queue_in
        beq @shift
        inx
        txa
        and #QUEUE_SIZE - 1
        sta queue_out
        lda queue-1,x
        asl a                   ; a start bit below, and two stop bits above
        ora #%11000000
@shift: lsr a
        sta frame
        ldx #0
        bcs @mark
        inx
@mark:  lda mark_steps,x
        sta half_wave
        lda mark_halves,x
        sta halves_left
        ldx saved_x
        pla
        rti

; Queues a character, after a shift code if it needs the other case. In: A = ASCII. Changes A, X, Y.
send:   jsr ita2_encode
        pha
        and #ITA2_FIGURE
        cmp case
        beq @in_case
        sta case
        lsr a                   ; the two shift codes differ in bit 2 alone
        lsr a
        lsr a
        eor #ITA2_TO_LETTERS
        jsr enqueue
@in_case:
        pla

; Queues the code in A, and waits if the queue is full. Changes A and X.
enqueue:
        ldx queue_in
        sta queue,x
        inx
        txa
        and #QUEUE_SIZE - 1
@full:  cmp queue_out
        beq @full
        sta queue_in            ; only now can the handler see it
        rts

; Prints a received code, or obeys it. In: A = 01-1F. Changes A, X, Y.
print_code:
        ldx #0
        cmp #ITA2_TO_LETTERS
        beq @shift
        ldx #ITA2_FIGURE
        cmp #ITA2_TO_FIGURES
        beq @shift
        ldx #CR
        cmp #ITA2_CR
        beq @print
        ldx #LF
        cmp #ITA2_LF
        beq @print
        cmp #ITA2_SPACE
        beq @space
        ora case
        ldx #$40
@search:
        dex                     ; downwards, so that + and ? are found before & and *
        cmp ita2_table,x
        bne @search
        cpx #' '
        bcs @print
        txa
        ora #$40                ; a letter: the table knows only the low six bits
        tax
@print: txa
        jmp terminal_out
@space: lda case
        and space_keeps
        sta case
        ldx #' '
        bne @print              ; always
@shift: stx case
        rts

        .segment "PAGE2"

        .include "terminal.inc"

; Waits for a received bit, or for Y steps of 1024 cycles. Out: N set. Changes Y.
await_bit:
        ldy bit_steps
await_steps:
        sty CLKKT
await_timer:
        bit CLKRDI
        bpl await_timer
        rts

; Out: A = the next byte of the stored texts, and Z set at their end. Changes Y and POINTL/POINTH.
next_of_texts:
        jsr INCPT
        ldy #0
        lda (POINTL),y
        rts

        .include "ita2_encode.inc"
        .include "ita2_table.inc"

        .segment "USERDATA"

texts:  .byte "^ACQ CQ CQ DE KIM1 KIM1 PSE K", CR
        .byte "^BRYRYRYRYRYRYRYRY", CR
        .byte "^CUR RST 599. RIG IS A KIM-1. 73", CR
        .byte 0

        .include "editor.inc"
