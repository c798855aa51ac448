; Output to a five-level teleprinter on port A, at 50 Bd; high is mark. It polls the user timer.
; It takes 174 bytes: included at xx52, baudot_send is at xx8D and the table at xxC0-xxFF.
; Define BAUDOT_PINS first to drive other pins than PA7. All the rest of port A becomes input.

.ifndef BAUDOT_PINS
BAUDOT_PINS     = %10000000
.endif

; 20 ms is no multiple of the timer's 1024 cycles, so a short loop follows each time-out.
BAUDOT_BIT_STEPS  = 19          ; 21 for 45.45 Bd
BAUDOT_STOP_STEPS = 29          ; 32 for 45.45 Bd
BAUDOT_TRIM_LOOPS = 100

baudot_case     := $F3          ; 00 letters, 20 figures; anything else forces a shift code
baudot_bits     := $F4          ; the bits that are still to go

; Prints a character, after a shift code if the teleprinter is in the wrong case.
; In: A = ASCII. Out: Y = $FF, as after OUTCH. Changes A. Keeps X.
baudot_out:
        jsr ita2_encode
        pha
        and #ITA2_FIGURE
        cmp baudot_case
        beq @in_case
        sta baudot_case
        lsr a                   ; the two shift codes differ in bit 2 alone
        lsr a
        lsr a
        eor #ITA2_TO_LETTERS
        jsr baudot_send
@in_case:
        pla
        jmp baudot_send

        .include "ita2_encode.inc"

; Sends a start bit, five bits and one and a half stop bits.
; In: A = the code, in bits 0-4. Out: Y = $FF. Changes A. Keeps X.
baudot_send:
        .assert baudot_send - baudot_out = $3B, error, "baudot_send has left its documented place"
        and #%00011111
        ora #%00100000          ; the stop bit: when it has been shifted out, nothing is left
        asl a                   ; the start bit
        sta baudot_bits
        lda #BAUDOT_PINS
        sta PADD
baudot_next_bit:
        lda #0
        lsr baudot_bits
        bcc @level
        lda #BAUDOT_PINS
@level: sta PAD
baudot_bit_time:
        ldy #BAUDOT_BIT_STEPS
        lda baudot_bits
        bne baudot_pause
baudot_stop_time:
        ldy #BAUDOT_STOP_STEPS
baudot_pause:
        sty TIMER_1024
@wait:  bit TIMER_FLAG
        bpl @wait
        ldy #BAUDOT_TRIM_LOOPS
@trim:  dey
        bpl @trim
        cmp #0
        bne baudot_next_bit
        rts

baudot_bit_steps  := baudot_bit_time+1
baudot_stop_steps := baudot_stop_time+1

        .res $6E - (* - baudot_out)

        .include "ita2_table.inc"
