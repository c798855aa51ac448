; SAVE "NAME" and LOAD "NAME" on Corsham's SD card system. Load it after BASIC.
; basic.s has the terms of the two routines.

        .include "kim.inc"
        .include "storage.inc"

FILE_FAILED     = $200C

        .segment "HOOKS"
        jmp sd_save
        jmp sd_load

        .segment "CODE"

; A page at a time; `program` begins one.
sd_save:
        ldx #SD_OPEN_WRITE
        jsr sd_open
        sty source
        ldx #>program
@page:  stx source+1
        lda #0                  ; stands for 256
        cpx program_end+1
        bne @write
        lda program_end
        beq sd_close
@write: sta count
        lda #SD_WRITE
        jsr sd_send
        lda count
        jsr sd_send
@byte:  lda (source),y
        jsr sd_send
        iny
        cpy count
        bne @byte
        jsr sd_require_success
        inx
        tya
        beq @page
sd_close:
        lda #SD_CLOSE
        jmp sd_send

; A byte at a time, which needs the least code. The card closes the file at its end.
sd_load:
        ldx #SD_OPEN_READ
        jsr sd_open
        lda place
        sta target
        ldx place+1
@page:  stx target+1
        cpx memory_top+1
        bcs sd_failed
@byte:  lda #SD_READ
        jsr sd_send
        lda #1
        jsr sd_send
        jsr sd_receive
        jsr sd_receive
        beq sd_done
        jsr sd_receive
        sta (target),y
        inc target
        bne @byte
        inx
        bne @page               ; always

; In: X = the command. Out: Y = 0.
sd_open:
        jsr sd_begin
        bne sd_failed
        tay
        txa
@next:  jsr sd_send
        lda (acc+2),y
        iny
        cpy acc+1
        bcc @next
        beq @next
        lda #0
        tay
        jsr sd_send
sd_require_success:
        jsr sd_outcome
        bcs sd_failed
sd_done:
        rts
sd_failed:
        jmp FILE_FAILED

        .include "sd.inc"
