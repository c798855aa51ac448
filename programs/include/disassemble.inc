; Decodes an instruction and spells it out. The program supplies:
;
;   instruction         two bytes in page 0: the instruction's address
;   put_char            takes a character in A, and keeps X
;   operand_patterns    a text for each Mode, ended by 00, with `h` and `l` for the operand's bytes

        .include "opcode_tables.inc"

        .pushseg
        .zeropage
name_bits:      .res 2
mode:           .res 1
operand:        .res 2          ; for a branch, its target
operand_length: .res 1
        .popseg

; Sets the four variables above. An undefined opcode is called ??? and has no operand.
; Out: Z set if it is undefined. Changes A, X and Y.
decode: ldy #2
@fetch: lda (instruction),y
        sta a:mode,y            ; the opcode itself for now, and the two bytes after it
        dey
        bpl @fetch
        jsr table_index
        lda opcode_entries,x
        bcc @look_up
        lda #0
@look_up:
        pha
        lsr a
        and #%01111110
        tax
        lda packed_names,x
        sta name_bits
        lda packed_names+1,x
        sta name_bits+1
        lda mode
        and #$1F
        jsr table_index
        pla
        pha
        beq @undefined
        and #%11
        adc column_modes,x      ; C is clear
        .byte $2C               ; BIT, which swallows the next instruction
@undefined:
        lda #Mode::IMP
        sta mode
        tax
        lda operand_lengths,x
        sta operand_length
        cpx #Mode::REL
        bne @done
        ldx instruction+1       ; the target is the address + 2 + a signed offset
        lda operand
        eor #$80                ; now 0-255, which is $80 too much
        clc
        adc instruction
        bcc @correct
        inx
@correct:
        sec
        sbc #$80 - 2
        bcs @target
        dex
@target:
        sta operand
        stx operand+1
@done:  pla
        rts

; In: A = an opcode or a column. Out: X = A - A / 4; C set if the tables leave it out. Changes A.
table_index:
        tax
@count: cmp #4
        bcc @done
        sbc #4
        dex
        bcs @count              ; always
@done:  cmp #3
        rts

; Spells the name, and uses `name_bits` up. Changes A, X and Y.
put_name:
        ldx #3
@letter:
        lda #0
        ldy #5
@bit:   asl name_bits
        rol name_bits+1
        rol a
        dey
        bne @bit
        adc #'?'                ; C is clear
        jsr put_char
        dex
        bne @letter
        rts

; Spells the operand after its mode's pattern. Changes A, X and Y.
put_operand:
        ldx #0
        ldy mode
        beq @next
@skip:  inx
        lda operand_patterns-1,x
        bne @skip
        dey
        bne @skip
@next:  lda operand_patterns,x
        beq @done
        inx
        ldy operand
        cmp #'l'
        beq @byte
        ldy operand+1
        cmp #'h'
        beq @byte
        jsr put_char
        jmp @next
@byte:  tya
        jsr put_byte
        jmp @next
@done:  rts

        .pushseg
        .segment "HEX_OUTPUT"

; Spells the instruction's address. Keeps X.
put_address:
        lda instruction+1
        jsr put_byte
        lda instruction

; Spells A as two hex digits. Keeps X.
put_byte:
        pha
        lsr a
        lsr a
        lsr a
        lsr a
        jsr @digit
        pla
        and #$0F
@digit: ora #'0'
        cmp #'9' + 1
        bcc @put
        adc #'A' - ('9' + 1) - 1 ; C adds the 1
@put:   jmp put_char

        .popseg
