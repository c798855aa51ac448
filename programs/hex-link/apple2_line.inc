; The serial line of an Apple II, which has no timer: a bit takes 16 * half_bit_steps + 48 cycles.

LAST_QUIET_ROW  = 21            ; a new line below this could scroll, which takes many bits' time

; Sends A with bit 7 set and shows it, then rests. Changes A and Y.
line_out:
        ora #$80
        sta bits
        pha
        clc                     ; the start bit
@bit:   lda #0
        rol a
        tay
        lda AN3LOW,y
        jsr await_bit
        lsr bits                ; bit 7 is a 1, and the last to come out
        bcs @bit
        bne @bit
        jsr await_bit           ; the stop bit
        pla
        jsr COUT
line_rest:
        ldy pause_steps
        beq @done
@step:  lda #18                 ; about a millisecond
        jsr WAIT
        dey
        bne @step
@done:  rts

; Waits for a character, shows it, and returns in its stop bit. Out: A = its low seven bits.
; Changes X and Y.
line_in:
        bit BUTTON0
        bmi line_in
        jsr await_half_bit
        ldx #9
@bit:   ror bits                ; the first time round this shifts in nothing that is kept
        jsr await_bit
        lda BUTTON0
        asl a
        dex
        bne @bit
        lda CV
        cmp #LAST_QUIET_ROW
        bcc @show
        stx CV                  ; the next line is the second of the screen
@show:  lda bits
        ora #$80
        cmp #$FF                ; an AIM-65 fills the time after a line with these
        beq @done
        jsr COUT
@done:  and #$7F
        rts

; These change Y, and keep C.
await_bit:
        jsr await_half_bit
await_half_bit:
        ldy half_bit_steps
@step:  bit bits                ; three cycles
        dey
        bne @step
        .assert >* = >line_out, lderror, "a timed loop crosses a page"
        rts

; Puts the outgoing line at rest, and clears the screen. Changes A and Y.
open_line:
        cld
        bit AN3HIGH
        jmp HOME

; What the KIM-1's monitor has, for records.inc. Adds A to the checksum. Changes A.
CHK:    clc
        adc CHKSUM
        sta CHKSUM
        bcc @done
        inc CHKHI
@done:  rts

; Adds 1 to the address.
INCPT:  inc POINTL
        bne @done
        inc POINTH
@done:  rts

; The two ways to end: at the monitor's prompt, after OK or after ERR and the bell.
LOADT_OK:
        jsr CROUT
        lda #'O' | $80
        jsr COUT
        lda #'K' | $80
        jsr COUT
        jmp MONZ
report: jsr CROUT
        jsr PRERR
        jmp MONZ
