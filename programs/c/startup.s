; What runs before and after main().

        .include "kim.inc"

        .export __STARTUP__: absolute = 1
        .export start, _exit
        .import callmain, initlib, donelib, zerobss
        .import __BSS_RUN__, __BSS_SIZE__, __RAM_END__
        .importzp sp

LEAST_STACK     = 32
FIRST_STACK_END = __BSS_RUN__ + __BSS_SIZE__ + LEAST_STACK

        .segment "STARTUP"

; C's stack grows down from the end of the RAM that follows the program, so one build suits boards
; with more and with less. If there is no room at all, the monitor shows FFFF.
start:  cld
        ldx #$FF
        txs
        inx
        stx sp
        lda #>FIRST_STACK_END
        sta sp+1
        ldy #$FF
@page:  lda (sp),y
        eor #$FF
        sta (sp),y
        cmp (sp),y
        bne @no_ram
        eor #$FF
        sta (sp),y
        inx
        inc sp+1
        lda sp+1
        cmp #>__RAM_END__
        bcc @page
@no_ram:
        txa
        bne @run
        jmp LOADT9
@run:   jsr zerobss
        jsr initlib
        jsr callmain

; exit(). In: A = the status, which goes to the monitor's saved A. GO then starts the program again.
_exit:  sta ACC
        jsr donelib
        lda #<start
        sta POINTL
        lda #>start
        sta POINTH
        ldx #$FF
        txs
        jmp START
