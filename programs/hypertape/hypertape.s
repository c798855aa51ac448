; Hypertape: saves to cassette six times as fast as the monitor, whose loader still reads it.
; The work is done in two include files, which the super monitor and the card index share.

        .include "kim.inc"

        .code

begin:  cld
        ldx #$FF
        txs                     ; the stack shares this page
        stx SPUSER
        inx
        stx PREG                ; the monitor's loader, started with GO, needs binary mode too
        jsr hypertape_save
        jmp DISPZ

        .include "hypertape.inc"
