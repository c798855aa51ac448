; K and I: instructions as text, and back.

; Lists the instruction at SAVPC on the output device. Out: LENGTH. Keeps nothing.
        entry DISASM
        jsr     print_pc
        jsr     put_blank
        copy_word SAVPC, pointer
        jsr     peek_next
        pha
        jsr     NUMA
        jsr     put_blank
        pla
        jsr     decode
        ldx     #0
@letter:
        lda     letters,x
        jsr     OUTALL
        inx
        cpx     #3
        bne     @letter
        ldx     mode
        lda     operand_lengths,x
        sta     LENGTH
        beq     @spell
        jsr     peek_next
        sta     operand
        cpx     #Mode::REL
        beq     @branch
        jsr     peek
        jmp     @high
@branch:
        clc
        adc     pointer
        ldy     operand
        sta     operand
        lda     #0
        cpy     #0
        jmp     @sign
@high:  sta     operand + 1
@spell: ldy     pattern_starts,x
        lda     patterns,y
        beq     @done
        jsr     put_blank
@next:  lda     patterns,y
        beq     @done
        iny
        cmp     #'b'
        bcc     @plain
        beq     @byte
        lda     operand + 1
        jsr     NUMA
@byte:  lda     operand
        jsr     NUMA
        jmp     @next
@plain: jsr     OUTALL
        jmp     @next
@done:  rts
@sign:  bpl     @carry
        lda     #$FF
@carry: ldy     operand
        cpy     pointer         ; C=0 if the low byte has wrapped
        bcs     @whole
        adc     #1
@whole: clc
        adc     pointer + 1
        jmp     @high

; An operand for each Mode: b stands for a byte, and w for a word.
patterns:
@accu:  .byte   "A"
@imp:   .byte   0
@imm:   .byte   "#"
@zp:    .byte   "b", 0
@abs:   .byte   "w", 0
@ind:   .byte   "(w)", 0
@zpx:   .byte   "b,X", 0
@zpy:   .byte   "b,Y", 0
@absx:  .byte   "w,X", 0
@absy:  .byte   "w,Y", 0
@indx:  .byte   "(b,X)", 0
@indy:  .byte   "(b),Y", 0
@starts:
        .byte   @accu - patterns, @imp - patterns, @imm - patterns, @abs - patterns
        .byte   @ind - patterns, @zpx - patterns, @zpy - patterns, @absx - patterns
        .byte   @absy - patterns, @zp - patterns, @indx - patterns, @indy - patterns
        .byte   @abs - patterns
pattern_starts = * - (Mode::REL + 1)

; In: an opcode in A. Out: `letters` and `mode`; ??? and IMP if it is undefined. Keeps nothing.
decode: pha
        jsr     @index
        lda     opcode_entries,x
        bcc     @entry
        lda     #0
@entry: tay
        pla
        and     #$1F
        jsr     @index
        tya
        beq     @undefined
        and     #%11
        adc     column_modes,x  ; C is clear
        bcc     @mode
@undefined:
        lda     #Mode::IMP
@mode:  sta     mode
        tya
        lsr     a
        and     #%01111110
        tax
        lda     packed_names,x
        sta     operand
        lda     packed_names + 1,x
        sta     operand + 1
        ldx     #0
@letter:
        lda     #%1000          ; falls out after five bits
@bit:   asl     operand
        rol     operand + 1
        rol     a
        bcc     @bit
        adc     #'?' - 1
        sta     letters,x
        inx
        cpx     #3
        bne     @letter
        rts
@index: sta     held_a          ; X = A - A / 4, and C=1 for a place that the tables leave out
        lsr     a
        lsr     a
        eor     #$FF
        sec
        adc     held_a
        tax
        lda     held_a
        and     #%11
        cmp     #%11
        rts

list_line:
        jsr     CRCK
        jmp     DISASM

; Lists a line, and moves SAVPC past its instruction.
list_and_advance:
        jsr     list_line
        lda     SAVPC
        sec
        adc     LENGTH
        sta     SAVPC
        bcc     @done
        inc     SAVPC + 1
@done:  rts

; K
list_program:
        lda     #'*'
        jsr     OUTPUT
        jsr     set_pc
        jsr     CRCK
        jsr     ask_count
@next:  jsr     list_and_advance
        jsr     RCHEK
        jsr     count_down
        bne     @next
        rts

; I. Only ESC ends it.
enter_program:
        jsr     CRCK
        jsr     print_pc
        jsr     BLANK
        ldy     #0
@name:  jsr     RDRUB
        cmp     #'*'
        bne     @letter
        jsr     set_pc
        jmp     enter_program
@letter:
        cmp     #' ' + 1
        bcc     @name
        sta     typed_name,y
        iny
        cpy     #3
        bne     @name
        lda     #0
        sta     typed_operand
        jsr     find_opcode     ; one without an operand is complete
        bcc     @found
        jsr     BLANK
        ldy     #0
@operand:
        jsr     RDRUB
        cmp     #CR
        beq     @end
        cmp     #' '
        bne     @keep
        tya
        beq     @operand
        bne     @end
@keep:  sta     typed_operand,y
        iny
        cpy     #COLUMNS
        bne     @operand
@end:   lda     #0
        sta     typed_operand,y
        jsr     find_opcode
        bcs     @error
@found: copy_word SAVPC, pointer
        ldx     mode
        cpx     #Mode::REL
        bne     @store
        jsr     branch_offset
        bcs     @error
@store: lda     opcode_tried
        ldy     #0
@byte:  jsr     store_next
        tya
        cmp     operand_lengths,x
        lda     operand,y
        iny
        bcc     @byte
        jsr     TTYTST
        beq     @list
        jsr     CLR             ; the listing takes the place of what was typed
@list:  jsr     list_and_advance
        jmp     enter_program
@error: jsr     CRCK
        say     error_text
        jmp     enter_program

; Turns a target in `operand` into an offset; two digits are one already. Out: C=1 if too far.
branch_offset:
        lda     digit_count
        cmp     #3
        bcc     @done
        lda     operand
        sbc     SAVPC
        tay
        lda     operand + 1
        sbc     SAVPC + 1
        sta     operand + 1
        tya
        clc
        adc     #$80 - 2        ; 00-FF if it is within reach
        eor     #$80
        sta     operand
        lda     operand + 1
        adc     #0
        cmp     #1
@done:  rts

; Finds what has been typed. Out: C=0, `opcode_tried`, `mode` and `operand`; or C=1. Keeps nothing.
; Page 0's opcodes come before the others of their kind, so they are found first.
find_opcode:
        lda     #0
        sta     opcode_tried
@try:   lda     opcode_tried
        jsr     decode
        ldx     #2
@letter:
        lda     letters,x
        cmp     typed_name,x
        bne     @next
        cmp     #'A'
        bcc     @next
        dex
        bpl     @letter
        jsr     match_operand
        bcc     @done
@next:  inc     opcode_tried
        bne     @try
        sec
@done:  rts

; Out: C=0 and `operand`, if the typed operand has the pattern of `mode`. Keeps nothing.
match_operand:
        ldx     mode
        ldy     pattern_starts,x
        ldx     #0
@next:  lda     patterns,y
        iny
        cmp     #'b'
        bcs     @number
        cmp     typed_operand,x
        bne     @wrong
        inx
        cmp     #1
        bcs     @next
        rts
@number:
        lda     #0
        sta     operand
        sta     operand + 1
        sta     digit_count
@digit: lda     typed_operand,x
        jsr     digit_value
        bcs     @counted
        .repeat 4
        asl     operand
        rol     operand + 1
        .endrepeat
        ora     operand
        sta     operand
        inc     digit_count
        inx
        bne     @digit
@counted:
        lda     digit_count
        beq     @wrong
        cmp     #5
        bcs     @wrong
        lda     patterns - 1,y
        cmp     #'w'
        beq     @next
        cpx     #1              ; a lone A is the accumulator
        beq     @wrong
        lda     digit_count
        cmp     #3
        bcc     @next
@wrong: sec
        rts
