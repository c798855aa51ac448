; Expressions, by precedence climbing. All these routines leave their result in acc and Y after
; what they have read, and change A, X and arg.

STACK_RESERVE   = $30           ; for the routines that an expression calls, and for an NMI

; For each operator from T_OR on: the highest token that binds no tighter, and its routine.
operator_levels:
        .byte T_OR, T_AND, T_AT_MOST, T_AT_MOST, T_AT_MOST, T_AT_MOST, T_AT_MOST, T_AT_MOST
        .byte T_MINUS, T_MINUS, T_DIVIDE, T_DIVIDE, T_POWER
operators:
        .word bitwise_or, bitwise_and, relate, relate, relate, relate, relate, relate
        .word add, subtract, multiply, divide, power

functions:
        .word fn_sgn, fn_int, fn_abs, fn_sqr, fn_rnd, fn_log, fn_exp, fn_cos, fn_sin, fn_tan
        .word fn_atn, fn_peek, fn_usr, fn_fre, fn_pos, fn_len, fn_str, fn_val, fn_asc, fn_chr
        .word fn_left, fn_right, fn_mid, fn_user, fn_not, fn_key, fn_point

nested_too_deep:
        jmp too_deep

expression:
        lda #T_OR - 1

; Reads only the operators whose tokens are above A.
expression_above:
        tsx
        cpx #STACK_RESERVE
        bcc nested_too_deep
        pha
        jsr operand
        pla
        cmp (line),y
        bcc @operator
        rts
@operator:
        pha
        jsr push_acc
        lda (line),y
        iny
        pha
        tax
        lda operator_levels - T_OR,x
        jsr expression_above
        jsr pop_arg
        pla
        sta operator
        asl a
        tax
        lda operators - <(2 * T_OR),x
        sta vector
        lda operators + 1 - <(2 * T_OR),x
        sta vector+1
        sty cursor
        jsr call_vector
        ldy cursor
        pla
        cmp (line),y
        bcc @operator
        rts

call_vector:
        jmp (vector)

; Puts acc on the stack of values, where the garbage collector sees it. Keeps Y. Changes A and X.
push_acc:
        ldx value_top
        lda acc+1
        sta values+1,x
        lda acc+2
        sta values+2,x
        lda acc
        sta values,x
        beq count_value
        lda acc+3
        sta values+3,x
        lda acc+4
        sta values+4,x
count_value:
        txa
        clc
        adc #VALUE_SIZE
        sta value_top
        cmp #256 - VALUE_SIZE
        bcs nested_too_deep
        rts

; Takes the last of them off, to arg. Keeps Y. Changes A and X.
pop_arg:
        lda value_top
        sec
        sbc #VALUE_SIZE
        sta value_top
        tax
        lda values+1,x
        sta arg+1
        lda values+2,x
        sta arg+2
        lda values,x
        sta arg
        beq @done
        lda values+3,x
        sta arg+3
        lda values+4,x
        sta arg+4
@done:  rts

; A constant, a variable, a function, something in brackets, or one of them with a sign.
operand:
        lda (line),y
        bmi keyword_operand
        cmp #'A'
        bcc @constant
        jsr find_variable
        jmp load_variable
@constant:
        iny
        cmp #'0'
        bcc @token
        cmp #'9' + 1
        bcs no_operand
        and #$0F
        jmp set_byte
@token: cmp #T_BYTE
        bne @not_byte
        lda (line),y
        iny
        jmp set_byte
@not_byte:
        cmp #'('
        beq bracketed
        cmp #T_REAL
        beq @real
        cmp #T_STRING
        beq string_constant
        cmp #T_WORD
        bne no_operand
        lda (line),y
        tax
        iny
        lda (line),y
        iny
        jmp set_whole
@real:  tya
        sec
        adc (line),y
        pha
        ldx #<-VALUE_SIZE
@copy:  iny
        lda (line),y
        sta acc + VALUE_SIZE,x
        inx
        bne @copy
        pla
        tay
        rts

no_operand:
        jmp syntax_error

argument:
        jsr expect_open
bracketed:
        jsr expression
        jmp expect_close

keyword_operand:
        iny
        cmp #T_SGN
        bcc numeral
        cmp #FUNCTIONS_END
        bcc function
        cmp #T_PLUS
        beq operand
        cmp #T_MINUS
        bne no_operand
        lda #T_DIVIDE           ; only ^ binds tighter
        jsr expression_above
        jmp negate

string_constant:
        tya
        sec
        adc line
        sta acc+2
        lda line+1
        adc #0
        sta acc+3
        lda (line),y
        sta acc+1
        tya
        sec
        adc acc+1
        tay
        jmp keep_string

numeral:
        cmp #T_NUMERAL
        bcc no_operand
        dey
        lda line
        sta text
        lda line+1
        sta text+1
        lda #$FF
        sta text_end
        jmp scan_number

function:
        cmp #T_LEFT
        bcs @call
        pha
        jsr argument
        pla
        sty cursor
        jsr @call
        ldy cursor
        rts
@call:  asl a
        tax
        lda functions - <(2 * T_SGN),x
        sta vector
        lda functions + 1 - <(2 * T_SGN),x
        sta vector+1
        jmp (vector)

fn_not: lda #T_AND
        jsr expression_above
        jsr to_integer
        lda acc+2
        eor #$FF
        tax
        lda acc+1
        eor #$FF
        jmp set_whole

number_expression:
        jsr expression

; Each fails unless acc is of that type. Out: A = its first byte; with Z for a number.
need_number:
        lda acc
        cmp #TAG_STRING
        beq wrong_type
        ora #0
        rts
string_expression:
        jsr expression
need_string:
        lda acc
        cmp #TAG_STRING
        bne wrong_type
        rts
wrong_type:
        jmp type_mismatch

; As `to_byte` and `to_integer`, of an expression, and of one after a comma.
next_byte:
        jsr expect_comma
byte_expression:
        jsr expression
        jmp to_byte
next_integer:
        jsr expect_comma
integer_expression:
        jsr expression
        jmp to_integer
