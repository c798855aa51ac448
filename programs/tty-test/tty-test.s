; Terminal test loop: sends the letter A for ever, so that a dead serial line can be traced with a
; scope. It sets the speed itself, as the monitor can only measure it over a line that works.

        .include "kim.inc"

RATE            = $0074         ; a bit lasts 64 + 14 * RATE cycles: near enough to 600 Bd

rate_high       := begin+1
rate_low        := set_low+1

        .code

begin:  lda #>RATE
        sta CNTH30
set_low:
        lda #<RATE
        sta CNTL30
        jsr INIT1               ; also leaves decimal mode, which would shorten the bits
send:   lda #'A'
        jsr OUTCH
        bcc send                ; always; unlike a JMP, a branch works at any address
