; Draws a sawtooth on the scope. F5 runs it; RESET stops it.
; A step takes 9 cycles, so the 256 of them give 434 Hz.
;
; Needs: dac

        .include "aim.inc"      ; the names of the AIM-65

        .org $0200

start:  lda #$FF                ; all of port A drives the DAC
        sta UDDRA
step:   stx UDRA                ; 4 cycles
        inx                     ; 2
        jmp step                ; 3
