; Serial input by interrupt: text from the teletype line scrolls across the LEDs, and the keys send
; stored texts.
;
; The monitor's GETCH can do nothing else while it waits. Here the timer interrupts instead, and the
; handler takes one look at the line each time. It leaves the characters in a ring, where the main
; program finds them when it has time.

        .include "kim.inc"

POLL_CYCLES     = 135           ; with the handler's own time, a look every 168 cycles
SCROLL_PASSES   = 52            ; of the display, for one step of the text: 0.3 s
FIRST_PLACE     = $02           ; the first character goes below this
RECEIVER_OFF    = $80           ; in `looks_left`
LABEL           = $80           ; plus a key's code: its text begins here
END_OF_TEXTS    = $FF

        .bss
ring:   .res 256                ; filled downwards

        .zeropage
looks_left:     .res 1          ; at the bits of this character; 0 between characters
incoming:       .res 1
rightmost:      .res 1          ; the place in the ring that the last digit shows
passes_left:    .res 1
place:          .res 1
newest:         .res 2          ; the address of the last character received
        .assert newest = $EB, lderror, "the book has this pointer at 00EB"

        .code

begin:  lda #RECEIVER_OFF
        sta looks_left
        jsr INIT1
        lda #<look
        sta NMIV
        lda #>look
        sta NMIV+1
        lda #0
        sta PBDD                ; the timer can pull PB7 low only while it is an input
        tax
@clear: sta ring,x
        inx
        bne @clear
        lda #FIRST_PLACE
        sta newest
        sta rightmost
        lda #>ring
        sta newest+1

listen: lda #0
        sta looks_left
        lda #POLL_CYCLES
        sta TIMER_1_IRQ

scroll: lda rightmost
        cmp newest
        beq @stay
        dec rightmost
@stay:  lda scroll_passes
        sta passes_left
@pass:  jsr show
        bne key_down
        dec passes_left
        bne @pass
        beq scroll              ; always

; Sends the text of the key that is down, if it has one.
key_down:
        jsr GETKEY
        ora #LABEL
        sta place
        ldx #0
@find:  lda texts,x
        inx
        cmp place
        beq @found
        cmp #END_OF_TEXTS
        beq @none
        cpx #<-texts            ; the end of the page
        bne @find
@none:  jsr show                ; the text stands still while the key is down
        bne @none
        beq scroll              ; always

@found: lda #RECEIVER_OFF       ; OUTCH counts cycles, so interrupts would stretch its bits
        sta looks_left
        lda rate
        sta CNTL30
        lda rate+1
        sta CNTH30
@send:  lda texts,x
        bmi listen
        jsr OUTCH
        inx
        bne @send
        beq listen              ; always

; For 110 Bd these four bytes are D4 8E 84 02, and for 600 Bd 26 1A 72 00.
speed:
first_steps:    .byte $4D       ; from the start bit to the middle of bit 0, in steps of 64 cycles
bit_steps:      .byte $34       ; from one bit to the next
rate:           .word $00EA     ; the monitor's constant, for sending

scroll_passes:  .byte SCROLL_PASSES

        .segment "SUBROUTINES"

; The interrupt handler. Changes no register.
look:   pha
        lda looks_left
        bmi @done               ; the timer is not started again, so this was the last interrupt
        bne @in_character
        bit SAD                 ; the line is bit 7
        bmi @poll
        lda #9                  ; a start bit: eight data bits and the stop bit will follow
        sta looks_left
        lda first_steps
        bne @time               ; always

@in_character:
        dec looks_left
        beq @stop_bit
        lda SAD
        asl a
        ror incoming            ; the lowest bit comes first
        lda bit_steps
@time:  sta TIMER_64_IRQ
        pla
        rti

; This is the middle of the stop bit. Polling begins at once, as the next start bit may be near.
@stop_bit:
        lda incoming
        beq @poll
        txa
        pha
        dec newest
        ldx newest
        lda incoming
        sta ring,x
        pla
        tax
@poll:  lda #POLL_CYCLES
        sta TIMER_1_IRQ
@done:  pla
        rti

; Lights six characters once. Out: Z clear if a key is down. Changes A, X and Y.
show:   lda #SEGMENTS_OUT
        sta SADD
        lda rightmost
        clc
        adc #5                  ; older characters lie higher
        sta place
        ldx #DIGIT_1
@digit: ldy place
        lda ring,y
        sec
        sbc #'0'
        tay
        lda #0
        cpy #'Z' - '0' + 1
        bcs @light
        lda font,y
@light: jsr CONVD_PATTERN
        dec place
        cpx #DIGIT_6 + 2
        bne @digit
        jmp KEYIN_SELECT

; The segments, with a in bit 0 and g in bit 6.
font:   ;      0    1    2    3    4    5    6    7    8    9    :    ;    <    =    >    ?
        .byte $3F, $06, $5B, $4F, $66, $6D, $7D, $07, $7F, $6F, $00, $00, $00, $41, $00, $53
        ;      @    A    B    C    D    E    F    G    H    I    J    K    L    M    N    O
        .byte $00, $77, $7C, $58, $5E, $79, $71, $3D, $74, $05, $1E, $78, $38, $37, $54, $5C
        ;      P    Q    R    S    T    U    V    W    X    Y    Z
        .byte $73, $67, $50, $6D, $31, $3E, $1C, $7E, $76, $6E, $5B

        .segment "USERDATA"

texts:  .byte LABEL + 0, "CQ CQ DE KIM1 PSE K", $0D, $0A
        .byte LABEL + 1, "N0CALL DE KIM1 UR RST 599 PSE K", $0D, $0A
        .byte END_OF_TEXTS
