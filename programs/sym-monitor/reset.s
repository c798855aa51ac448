; Reset, and the choice between the keypad and a terminal.

SPEED_110       = $D5
SPEED_COUNT     = 6
LOOP_LINES      = $60

        entry RESET
        ldx     #$FF
        txs
        lda     #MOTOR_OFF      ; until now this ROM has also answered for AC00 and the vectors
        sta     PCR1
        sei
        cld
        jsr     ACCESS
        ldx     #IRQVEC + 1 - JTABLE
@copy:  lda     defaults,x
        sta     JTABLE,x
        dex
        bpl     @copy
        jsr     BEEP
        jmp     choose_device

; J 1: a teletype at 110 Bd on the 20 mA loop. Does not return.
use_loop:
        jsr     ACCESS
        lda     #SPEED_110
        sta     SDBYT
        lda     #LOOP_LINES
        sta     TOUTFL
        jmp     use_terminal

; For 4800 down to 110 Bd: how long the three spaces of a Q take at least, and SDBYT.
least_rounds:
        .byte   0, 8, 15, 28, 56, 130
speeds:
        .byte   $01, $06, $10, $24, $4C, SPEED_110

; Allow and forbid writing the system RAM. Keep the flags too.
        entry ACCESS
        php
        pha
        lda     ORA3
        ora     #$01
set_protection:
        sta     ORA3
        lda     DDRA3
        ora     #$01
        sta     DDRA3
        pla
        plp
        rts

        entry NACCES
        php
        pha
        lda     ORA3
        and     #$FE
        jmp     set_protection

; Waits in the dark for a key, or for a Q on the RS-232 line. Does not return.
choose_device:
        jsr     ACCESS
        lda     defaults + TOUTFL - JTABLE
        sta     TOUTFL
        jsr     KEYQ
@wait:  jsr     read_columns
        bne     @keypad
        bit     PBDA
        bpl     @wait

; After the start bit a Q has a mark, and then three spaces, which are timed.
@start: bit     PBDA
        bmi     @start
@mark:  bit     PBDA
        bpl     @mark
        ldx     #0
@space: ldy     #23             ; 127 cycles a round
@pause: dey
        bne     @pause
        inx
        beq     @wait
        bit     PBDA
        bmi     @space
        txa
        ldx     #SPEED_COUNT
@speed: dex
        cmp     least_rounds,x
        bcc     @speed
        lda     speeds,x
        sta     SDBYT
        ldx     #8              ; the rest of the Q
@rest:  jsr     DLYF
        dex
        bne     @rest
        beq     use_terminal

@keypad:
        jsr     BEEP
@held:  jsr     KEYQ
        bne     @held
        ldx     #defaults + INVEC - JTABLE - terminal_vectors
        bne     set_vectors

use_terminal:
        ldx     #0
set_vectors:
        ldy     #0
@copy:  lda     terminal_vectors,x
        sta     INVEC,y
        inx
        iny
        cpy     #URSVEC - INVEC
        bne     @copy
        jmp     MONITR

terminal_vectors:
        jmp     INTCHR
        jmp     TOUT
        jmp     TSTAT

; Marks the place in `defaults` of a cell, and fills what lies before it with zeros.
.macro  default cell
        .res    defaults + cell - JTABLE - *, 0
.endmacro

; The system RAM after a reset, from JTABLE to its end.
defaults:
        .addr   $C000, use_loop, choose_device, $0000, $0200, $0300, $C800, $D000
        default DISBUF
        .byte   $00, $00, $6D, $6E, $86, $06    ; SY1.1
        default PADBIT
        .byte   $01, $4C
        default TECHO
        .byte   $80, $B0
        default MAXRC
        .byte   $10
        .addr   RESET
        .byte   $FF
        default INVEC
        jmp     HKEY
        jmp     HDOUT
        jmp     KYSTAT
        jmp     fail
        jmp     fail
        jmp     SCAND
        default UBRKV
        .addr   SVBRK, SVIRQ, SVNMI, RESET, IRQBRK
