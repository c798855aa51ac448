; Plotter: draws the 512 samples at 0200-03FF as a curve of full stops.
;
; A terminal prints from the top down, so the program goes through the samples once for each row
; and prints a stop wherever a sample has that row's level.

        .include "kim.inc"

SAMPLES         := $0200        ; as the storage oscilloscope leaves them; $80 is 0 V
ROWS            = 16
COLUMNS         = 63            ; a 64th character would make the screen begin a new line by itself
COLUMN_STEP     = 8             ; samples
BOTTOM_LEVEL    = $78 / 8

CT64_ERASE      = $05
CT64_HOME       = $06
CT64_PAGE_MODE  = $0E           ; toggles between page and scroll mode

row             := ACC
sample          := POINTL

        .code

; Sent from the last byte to the first. The NULs give the terminal time.
clearing:
        .byte 0, CT64_ERASE, CT64_HOME, CT64_HOME, CT64_PAGE_MODE, CT64_PAGE_MODE, 0
CLEARING_LENGTH = * - clearing

begin:  ldx #$FF
        txs
        stx SPUSER
        jsr INIT1
        jsr clear_screen
set_rows:
        lda #ROWS
        sta row
next_row:
        dec row
        bpl @draw
        jmp CLEAR               ; the monitor, without a prompt that would spoil the picture
@draw:  lda #<SAMPLES
        sta sample
        lda #>SAMPLES
        sta sample+1
set_columns:
        ldx #COLUMNS
next_column:
        ldy #0
        lda (sample),y
        lsr a
        lsr a
        lsr a
fourth_shift:
        nop                     ; room for one more LSR, which halves the curve's height
        sec
subtract_bottom:
        sbc #BOTTOM_LEVEL
        ldy #' '
        cmp row
        bne @print
        ldy #'.'
@print: tya
        jsr OUTCH
        clc
        lda sample
        adc #COLUMN_STEP
        sta sample
        bcc @same_page
        inc sample+1
@same_page:
        dex
        bne next_column
        jsr CRLF
        jmp next_row

; Changes A, X and Y.
clear_screen:
        ldx #CLEARING_LENGTH - 1
@next:  lda clearing,x
        jsr OUTCH
        dex
        bpl @next
        rts

        .assert begin = $0120, lderror, "the start address has moved"
        .assert set_rows + 1 = $012C && set_columns + 1 = $013F, lderror, "a size patch has moved"
        .assert fourth_shift = $0147 && subtract_bottom + 1 = $014A, lderror, "a level patch has moved"
