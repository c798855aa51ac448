; The commands on memory. Each is called with its numbers in A1, A2 and A4, and keeps nothing.

; A blank, or the end of the line, does what the operator before it has asked for.
do_blank:
        ldx operator
        cpx #':' | HIGH
        beq @store
        lda #0
        sta operator
        bit has_number
        bpl @done
        cpx #'+' | HIGH
        beq @add
        cpx #'-' | HIGH
        bne examine
        lda A1L
        sbc A2L                 ; C is set
        jmp @result
@add:   lda A1L
        clc
        adc A2L
@result:
        pha
        lda #'=' | HIGH
        jsr COUT
        pla
        jmp PRBYTE
@store: bit has_number
        bpl @done
        lda A2L
        ldy #0
        sta (store_at),y
        inc store_at
        bne @done
        inc store_at+1
@done:  rts

; An empty line lists up to the next multiple of 8.
examine_on:
        lda A1L
        ora #7
        sta A2L
        lda A1H
        sta A2H
examine_next:
        lda A1L
        and #7
        bne examine_byte
examine:
        jsr print_a1
examine_byte:
        jsr print_blank
        ldy #0
        lda (A1L),y
        jsr PRBYTE
        jsr advance
        bcc examine_next
        rts

do_operator:
        sta operator
        rts

do_destination:
        lda A2L
        sta A4L
        lda A2H
        sta A4H
        rts

do_verify:
        lda (A1L),y
        cmp (A4L),y
        beq @same
        jsr print_a1
        lda (A1L),y
        jsr PRBYTE
        jsr print_blank
        lda #'(' | HIGH
        jsr COUT
        lda (A4L),y
        jsr PRBYTE
        lda #')' | HIGH
        jsr COUT
@same:  jsr advance_both
        bcc do_verify
        rts

do_go:  jsr take_pc
        jsr RESTORE
        jmp (PCL)

do_list:
        jsr need_tools
        jmp list
do_step:
        jsr need_tools
        jmp step
do_trace:
        jsr need_tools
        jmp trace

; Gives up the line if another ROM lies at F000, and is otherwise take_pc.
need_tools:
        lda tools_mark
        cmp #TOOLS_MARK
        bne @gone
        eor tools_mark+1
        cmp #$FF
        beq take_pc
@gone:  pla
        pla
        pla
        pla
        jmp MON

; An address before the command becomes the saved PC.
take_pc:
        bit has_number
        bpl @done
        lda A1L
        sta PCL
        lda A1H
        sta PCH
@done:  rts

; Ctrl-P and Ctrl-K point a vector at a slot's page, or with 0 back at the monitor.
do_output_slot:
        jsr slot_page
        bne @card
        jmp SETVID
@card:  sty CSWL
        sta CSWH
        rts
do_input_slot:
        jsr slot_page
        bne @card
        jmp SETKBD
@card:  sty KSWL
        sta KSWH
        rts

; Out: A = the page of the slot that was typed; Z set for slot 0.
slot_page:
        lda A2L
        and #7
        beq @done
        ora #>KBD
@done:  rts

; Adds 1 to A4, and goes on as `advance`.
advance_both:
        inc A4L
        bne advance
        inc A4H

; Adds 1 to A1. Out: C set if it had reached A2.
advance:
        lda A1H
        cmp A2H
        bne @count
        lda A1L
        cmp A2L
@count: inc A1L
        bne @done
        inc A1H
@done:  rts

; Begins a line with A1 and a dash. Changes X.
print_a1:
        lda A1H
        ldx A1L

; The same with A and X.
print_place:
        pha
        jsr CROUT
        pla
        jsr PRNTAX
        lda #'-' | HIGH
        jmp COUT

        entry PRNTAX
        jsr PRBYTE
        txa
        jmp PRBYTE

        falls_into PRBLNK
        ldx #3
        falls_into PRBL2
@blank: jsr print_blank
        dex
        bne @blank
        rts

print_blank:
        lda #BLANK
        jmp COUT

; Begins a line with the saved PC, a dash and two blanks. Changes X.
print_pc:
        lda PCH
        ldx PCL
        jsr print_place
        ldx #2
        bne PRBL2               ; always
