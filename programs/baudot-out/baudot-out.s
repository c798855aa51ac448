; Baudot output: a subroutine at 0352 that prints on a five-level teleprinter, and a demonstration
; at 0200 that copies the teletype's keyboard to it. The subroutine is in include/baudot_out.inc.

        .include "kim.inc"

CR              = $0D
LF              = $0A
NO_TELETYPE     = $01           ; what GETCH returns while the jumper is open
SETTLE_STEPS    = 150           ; of 1024 cycles: the time of one character

        .segment "SUBROUTINE"

ITA2_SPACE_CASE = $20           ; a space counts as a figure, which suits columns of numbers
        .include "baudot_out.inc"

        .code

begin:  jsr INIT1
        lda #$FF
        sta baudot_case         ; unknown, so the first character comes after a shift code
        lda #SETTLE_STEPS       ; a reset may have cut a character short: let it run out
        sta TIMER_1024
@settle:
        bit TIMER_FLAG
        bpl @settle

copy:   jsr GETCH
        cmp #NO_TELETYPE
        beq leave
        cmp #CR
        bne @print
        jsr baudot_out          ; on a teleprinter CR only returns the carriage
        lda #LF
@print: jsr baudot_out
        jmp copy

leave:  jmp START
