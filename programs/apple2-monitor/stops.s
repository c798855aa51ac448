; Reset, interrupts and the saved registers.

POWERED_KEY     = $A5

; A program may set the reset vector. This ROM leaves it invalid, so that an Autostart ROM that takes
; its place starts afresh.
power_or_reset:
        ldx #$FF
        txs
        jsr set_up
        bit AN0LOW
        bit AN1LOW
        bit AN2HIGH
        bit AN3HIGH
        bit KBDSTRB
        lda SOFTEV+1
        eor #POWERED_KEY
        cmp PWREDUP
        bne @own
        ldy #0
        lda SOFTEV
        sta A1L
        lda SOFTEV+1
        sta A1H
        lda (A1L),y
        beq @own                ; nothing is there, as when a BASIC ROM has been taken out
        jsr BELL
        jmp (SOFTEV)
@own:   lda #<report_break
        sta BRKV
        lda #>report_break
        sta BRKV+1
        bit PROMPT
        bmi @greeted            ; it has been on before
        jsr HOME
        ldx #0
@title: lda title,x
        beq @greeted
        jsr put_text_character
        inx
        bne @title              ; always
@greeted:
        jmp MON

title:  .byte "KIMLAB MONITOR FOR THE APPLE II", $0D, 0

; Prints A, which may lack bit 7.
put_text_character:
        ora #HIGH
        jmp COUT

; The screen and the keyboard as the devices, normal text, and the whole window. Keeps nothing.
set_up: cld
        jsr SETVID
        jsr SETKBD
        jsr SETNORM
        jmp INIT

interrupt:
        sta AREG
        stx wait_x
        tsx
        lda $0101,x             ; the flags that were pushed
        ldx wait_x
        and #$10
        bne @break
        jmp (IRQLOC)
@break: stx XREG
        sty YREG
        pla
        sta STATUS
        pla
        sta PCL
        pla
        sta PCH
        tsx
        stx SPNT
        cld
        jmp (BRKV)

report_break:
        jsr print_pc
        jsr print_blank
        jsr print_registers
        jmp MON

; Prints the saved registers on a line of their own, and lets : change them. Changes X.
show_registers:
        jsr CROUT
print_registers:
        ldx #0
        stx store_at+1
@next:  jsr print_blank
        lda register_names,x
        jsr put_text_character
        lda #'=' | HIGH
        jsr COUT
        lda AREG,x
        jsr PRBYTE
        inx
        cpx #SPNT + 1 - AREG
        bne @next
        lda #AREG
        sta store_at
        rts

register_names:
        .byte "AXYPS"

; SAVE. Changes X, and clears decimal mode.
save_registers:
        php
        sty YREG
        stx XREG
        sta AREG
        cld
        pla
        sta STATUS
        tsx
        stx SPNT
        rts

; The commands' keys, and where each leads.
.macro  command key, routine
        .byte key | HIGH
        .addr routine - 1
.endmacro

command_table:
        command ' ', do_blank
        command '.', do_operator
        command ':', do_operator
        command '+', do_operator
        command '-', do_operator
        command '<', do_destination
        command 'M', MOVE
        command 'V', do_verify
        command 'G', do_go
        command 'L', do_list
        command 'S', do_step
        command 'T', do_trace
        command 'I', SETINV
        command 'N', SETNORM
        command 'W', WRITE
        command 'R', READ
        command $02, BASIC
        command $03, BASIC2
        command $05, show_registers
        command $0B, do_input_slot
        command $10, do_output_slot
        command $19, USRADR
command_table_end:

; Reads hex digits from the line into A2, and unless an operator is waiting also into A1 and
; `store_at`. Out: A = the character after them; `has_number`. Changes X and Y.
read_number:
        lda #0
        sta has_number
        sta A2L
        sta A2H
@next:  ldy line_at
        inc line_at
        lda IN,y
        cmp #'0' | HIGH
        bcc @end
        cmp #('9' | HIGH) + 1
        bcc @digit
        cmp #'A' | HIGH
        bcc @end
        cmp #('F' | HIGH) + 1
        bcs @end
        adc #9                  ; A-F to a low digit of 10-15
@digit: ldx #4
@shift: asl A2L
        rol A2H
        dex
        bne @shift
        and #$0F
        ora A2L
        sta A2L
        sec
        ror has_number
        ldx operator
        bne @next
        sta A1L
        sta store_at
        lda A2H
        sta A1H
        sta store_at+1
        jmp @next
@end:   rts

; Paddle X to Y. A round of the loop takes the 11 cycles of one unit.
        entry PREAD
        ldy #0
        sty PTRIG
@count: lda PADDL0,x
        bpl @done
        iny
        bne @count
        ldy #$FF
@done:  rts
