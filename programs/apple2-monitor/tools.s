; The commands L, S and T.

LIST_LINES      = 20
NAME_COLUMN     = 20
OPCODE_JSR      = $20
OPCODE_RTI      = $40
OPCODE_JMP      = $4C
OPCODE_RTS      = $60
OPCODE_JMP_IND  = $6C

instruction     := PCL
stage           := IN + $F7     ; nine bytes, in which a stepped instruction runs

tools_mark:
        .byte TOOLS_MARK, TOOLS_MARK ^ $FF

        .include "disassemble.inc"

; Lists instructions from the saved PC on, and moves that past them. Keeps nothing.
list:   lda #LIST_LINES
@line:  pha
        jsr list_one
        jsr pass_instruction
        pla
        sec
        sbc #1
        bne @line
        rts

; Lists the instruction at the saved PC, and leaves it decoded. Keeps nothing.
list_one:
        jsr print_pc
        jsr decode
        ldy #0
@byte:  jsr print_blank
        lda (instruction),y
        jsr PRBYTE
        cpy operand_length
        iny
        bcc @byte
        lda operand_length
        asl a
        adc operand_length
        eor #$FF
        adc #NAME_COLUMN - 10 + 1 ; less three columns for each byte of the operand
        tax
        jsr PRBL2
        jsr put_name
        jsr PRBLNK
        jmp put_operand

; Moves the saved PC past the decoded instruction.
pass_instruction:
        lda operand_length
        sec
        adc PCL
        sta PCL
        bcc @done
        inc PCH
@done:  rts

; T steps until a BRK or a key, and S once. The stepped program has the processor's stack, so these
; drop their own return address, and go back to the command line by a jump.
trace:  lda #$80
        bne begin_steps         ; always
step:   lda #0
begin_steps:
        sta has_number          ; now: whether to go on
        pla
        pla
next_step:
        jsr list_one
        ldy #0
        lda (instruction),y
        tax
        ldy #8
@copy:  lda stage_pattern,y
        sta stage,y
        dey
        bpl @copy
        ldy operand_length
@own:   lda (instruction),y
        sta stage,y
        dey
        bpl @own
        jsr pass_instruction

        cpx #OPCODE_JSR
        beq @call
        cpx #OPCODE_JMP
        beq @jump
        cpx #OPCODE_JMP_IND
        beq @jump_through
        cpx #OPCODE_RTS
        beq @return
        cpx #OPCODE_RTI
        beq @resume
        txa
        beq @break
        lda mode
        cmp #Mode::REL
        bne @run
        lda #stage_taken - stage_pattern - 2
        sta stage+1
@run:   jsr RESTORE
        jmp stage

@break: jsr pass_instruction    ; a BRK counts as two bytes
        jmp report_break
@call:  lda PCL
        sec
        sbc #1
        tax
        lda PCH
        sbc #0
        pha
        txa
        pha
@jump:  jmp go_to_operand
@jump_through:
        ldy #0
        lda (operand),y
        tax
        inc operand             ; within the page, as the processor does
        lda (operand),y
        jmp go_to
@resume:
        pla
        sta STATUS
        pla
        tax
        pla
        jmp go_to
@return:
        pla
        clc
        adc #1
        tax
        pla
        adc #0
        jmp go_to

stage_pattern:
        nop
        nop
        nop
        jmp has_run
stage_taken:
        jmp has_branched

has_run:
        jsr SAVE
        jmp end_step
has_branched:
        jsr SAVE
go_to_operand:
        ldx operand
        lda operand+1
go_to:  stx PCL
        sta PCH
end_step:
        tsx
        stx SPNT
        jsr show_registers
        lda KBD
        eor #$80
        and has_number
        bpl @stop
        jmp next_step
@stop:  jmp next_command

; For the disassembler. Keeps X.
put_char:
        ora #HIGH
        jmp COUT

operand_patterns:
        .byte 0, 0, "#$l", 0, "$hl", 0, "($hl)", 0, "$l,X", 0, "$l,Y", 0, "$hl,X", 0, "$hl,Y", 0
        .byte "$l", 0, "($l,X)", 0, "($l),Y", 0, "$hl", 0
