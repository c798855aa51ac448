; Operations on strings. A string that must outlive `allocate_string` waits in `values` meanwhile.

; Makes a string of the length and address in acc. Text in the program is used where it is; text in
; one of BASIC's buffers is copied. Keeps Y. Changes A and X.
keep_string:
        lda #TAG_STRING
        sta acc
        lda acc+3
        cmp #>program
        bcs @done
        tya
        pha
        lda acc+1
        jsr allocate_string
        ldx #acc
        jsr append_string
        jsr point_at_new_string
        pla
        tay
@done:  rts

; Copies the characters of the value at X in page 0 to `target`, and moves that on. Changes A and Y.
append_string:
        ldy 1,x
        beq @done
        lda 2,x
        sta source
        lda 3,x
        sta source+1
@byte:  dey
        lda (source),y
        sta (target),y
        tya
        bne @byte
        clc
        lda 1,x
        adc target
        sta target
        bcc @done
        inc target+1
@done:  rts

; acc = arg + acc. Changes A, X and Y.
concatenate:
        lda arg
        cmp #TAG_STRING
        beq @strings
        jmp type_mismatch
@strings:
        lda arg+1
        beq @done
        clc
        adc acc+1
        bcs @too_long
        pha
        jsr push_acc
        jsr arg_to_acc
        jsr push_acc
        pla
        sta acc+1
        jsr allocate_string
        jsr @append
        jsr @append
        jmp point_at_new_string
@append:
        jsr pop_arg
        ldx #arg
        jmp append_string
@too_long:
        jmp string_too_long
@done:  rts

; acc = the string of the one character A. Keeps Y. Changes A and X.
character_string:
        sta number_text
        lda #1
        jsr point_at_number_text
        jmp keep_string

; Makes acc the string that was allocated last; its length is in acc+1. Changes A.
point_at_new_string:
        lda #TAG_STRING
        sta acc
        lda strings_start
        sta acc+2
        lda strings_start+1
        sta acc+3
        rts

; As `compare`, for two strings.
compare_strings:
        ldy #0
@next:  cpy arg+1
        beq @lengths
        cpy acc+1
        beq @lengths
        lda (arg+2),y
        cmp (acc+2),y
        bne @decided
        iny
        bne @next               ; always
@lengths:
        lda arg+1
        cmp acc+1
@decided:
        jmp outcome

fn_len: jsr need_string
        lda acc+1
        jmp set_byte

fn_asc: jsr need_string
        lda acc+1
        beq bad_argument
        ldy #0
        lda (acc+2),y
        jmp set_byte

fn_chr: jsr to_byte
        jmp character_string

fn_str: jsr need_number
        jsr format_number
        jmp keep_string

fn_val: jsr need_string
        lda acc+1
        sta text_end
        lda acc+2
        sta text
        lda acc+3
        sta text+1
        ldy #0
        jmp scan_number

bad_argument:
        jmp illegal_quantity

; Reads "(string, number". Out: the string in `values`; A = the number, with Z.
string_and_byte:
        jsr expect_open
        jsr string_expression
        jsr push_acc
        jmp next_byte

fn_left:
        jsr string_and_byte
        ldx #0
        beq substring           ; always

fn_right:
        jsr string_and_byte
        ldx value_top
        lda values + 1 - VALUE_SIZE,x
        sec
        sbc acc+2
        bcs @skip
        lda #0
@skip:  tax
        lda #$FF
        bne substring           ; always

fn_mid: jsr string_and_byte
        beq bad_argument
        pha
        ldx #$FF
        jsr take_comma
        bne @rest
        jsr byte_expression
@rest:  stx bits
        pla
        tax
        dex
        lda bits

; Passes the closing bracket, and takes at most A characters after the first X of the string in
; `values`.
substring:
        sta acc+1
        stx saved_x
        jsr expect_close
        sty cursor
        ldx value_top
        lda values + 1 - VALUE_SIZE,x
        sec
        sbc saved_x
        bcs @left
        lda #0
@left:  cmp acc+1
        bcs @allocate
        sta acc+1
@allocate:
        lda acc+1
        jsr allocate_string
        jsr pop_arg
        lda acc+1
        sta arg+1
        clc
        lda arg+2
        adc saved_x
        sta arg+2
        bcc @copy
        inc arg+3
@copy:  ldx #arg
        jsr append_string
        ldy cursor
        jmp point_at_new_string
