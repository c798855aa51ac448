; PRINT, and the statements that set up the paper.

ZONE_WIDTH      = 14

do_print:
        jsr at_statement_end
        bne @item
        jsr print_newline
@done:  jmp statement_done
@separated:
        jsr at_statement_end
        beq @done
@item:  cmp #T_SEMICOLON
        beq @semicolon
        cmp #T_COMMA
        beq @zone
        cmp #T_TAB
        beq @tab
        cmp #T_SPC
        beq @spc
        jsr expression
        sty cursor
        jsr print_value
        ldy cursor
        jmp do_print

@zone:  lda column
        sec
@reduce:
        sbc #ZONE_WIDTH
        bcs @reduce
        eor #$FF
        tax
        inx                     ; the spaces up to the next zone
        iny
        lda width
        beq @spaces
        txa
        adc #ZONE_WIDTH - 1
        adc column
        bcs @new_line
        cmp width
        bcc @spaces
@new_line:
        jsr print_newline
        jmp @separated
@semicolon:
        iny
        bne @separated          ; always
@spc:   jsr @argument
        jmp @spaces
@tab:   jsr @argument
        sec
        sbc column
        bcc @separated
        tax
@spaces:
        txa
        beq @separated
        jsr print_space
        dex
        jmp @spaces
@argument:
        iny
        jsr byte_expression
        jsr expect_close
        txa
        rts

; Prints acc. A number has a space after it, and is not split between lines. Changes A, X and Y.
print_value:
        lda acc
        cmp #TAG_STRING
        beq print_string
        jsr format_number
        lda width
        beq @print
        lda column
        clc
        adc acc+1
        bcs @new_line
        cmp width
        bcc @print
@new_line:
        jsr finish_line
@print: jsr print_string
        jmp print_space

; Prints the number of `line`. Changes A, X, Y and acc.
print_line_number:
        ldy #LINE_NUMBER
        lda (line),y
        sta acc+2
        iny
        lda (line),y
        sta acc+1

; Prints acc+1 (high) and acc+2 as 0 to 65535. Changes A, X, Y and acc.
print_unsigned:
        ldy #0
        jsr format_unsigned

; Prints the string in acc. Changes A and Y.
print_string:
        ldy #0
@next:  cpy acc+1
        beq @done
        lda (acc+2),y
        jsr print_char
        iny
        bne @next               ; always
@done:  rts

do_null:
        jsr byte_expression
        sta nulls
        jmp statement_done

do_width:
        jsr byte_expression
        sta width
        jmp statement_done

fn_pos: lda column
        jmp set_byte
