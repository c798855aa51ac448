; DEF FN. A function's record has its parameter's address, and the line and Y of its formula.

do_def: sty cursor
        jsr test_line
        bne @in_program
        jmp only_in_program
@in_program:
        ldy cursor
        lda #T_FN
        jsr expect
        jsr find_function
        jsr expect_open
        jsr push_var
        jsr find_variable
        lda var_kind
        bne wrong_type
        jsr expect_close
        lda #T_EQUAL
        jsr expect
        sty acc+4
        lda line
        sta acc+2
        lda line+1
        sta acc+3
        lda var+1               ; never in page 0 or 1, so the record is copied as a real number
        sta acc
        lda var
        sta acc+1
        jsr pop_var
        jsr store_real
        jmp skip_statement

; The parameter is an ordinary variable, which gets its old value back afterwards.
fn_user:
        jsr find_function
        jsr push_var
        jsr argument
        jsr need_number
        jsr pop_var
        jsr acc_to_arg
        jsr load_real
        lda acc
        bne @defined
        jmp undefined_function
@defined:
        sta var+1
        lda acc+1
        sta var
        tya
        pha
        lda line
        pha
        lda line+1
        pha
        ldx calling_line+1
        bne @nested
        sta calling_line+1
        lda line
        sta calling_line
@nested:
        txa
        pha
        lda acc+2
        sta line
        lda acc+3
        sta line+1
        ldy acc+4
        jsr load_real
        jsr push_acc
        jsr push_var
        jsr arg_to_acc
        jsr store_real
        jsr number_expression
        jsr end_of_statement
        jsr pop_var
        jsr pop_arg
        jsr swap_operands
        jsr store_real
        pla
        sta calling_line+1
        pla
        sta line+1
        pla
        sta line
        pla
        tay
        jmp arg_to_acc

; Keep `var` on the stack of values, as a whole number. Both keep Y and acc, and change A and X.
push_var:
        ldx value_top
        lda #0
        sta values,x
        lda var
        sta values+1,x
        lda var+1
        sta values+2,x
        jmp count_value
pop_var:
        jsr pop_arg
        lda arg+1
        sta var
        lda arg+2
        sta var+1
        rts
