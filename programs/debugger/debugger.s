; Debugger: an interrupt handler that prints the registers after a single step or a breakpoint.
;
; It lies in the 6530s' own RAM, so the program under test has all of the 1K. It saves the registers
; where the monitor's G command takes them from, and so G carries on.

        .include "kim.inc"

flags_left      := INH

        .code

; The target of both NMIV and IRQV. In: the interrupt has pushed PCH, PCL and P.
report: sta ACC
        pla
        sta PREG
        pla
        sta PCL
        sta POINTL
        pla
        sta PCH
        sta POINTH
        sty YREG
        stx XREG
        tsx                     ; as it was before the interrupt, now that its three bytes are off
        stx SPUSER
        jsr INITS               ; the program may have left the ports or decimal mode in any state

        jsr CRLF
        ldx #0
@heading:
        lda heading,x
        jsr OUTCH
        inx
        cpx #HEADING_LENGTH
        bne @heading
        jsr CRLF

        ldx #XREG - SPUSER      ; X, Y, A and SP lie in a row, downwards
@register:
        lda SPUSER,x
        jsr PRTBYT
        jsr OUTSP
        dex
        bpl @register

        lda PREG
        sta flags_left
        ldx #8
@flag:  lda #'0' >> 1
        asl flags_left
        rol a                   ; '0' plus the flag
        jsr OUTCH
        dex
        bne @flag
        jmp START

heading:
        .byte "X  Y  A  SP NV-BDIZC"
HEADING_LENGTH  = * - heading
