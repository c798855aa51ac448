; Draws a sawtooth on the scope. F5 runs it; RST stops it.
; A step takes 9 cycles, so the 256 of them give 434 Hz.
;
; Needs: dac

        .include "sym.inc"      ; the names of the SYM-1

        .org $0200

start:  lda #$FF                ; all of port A drives the DAC
        sta DDRA1
step:   stx ORA1                ; 4 cycles
        inx                     ; 2
        jmp step                ; 3
