; Turns the text in `input` into tokens in `command`. X is the place in the text.

text_start      := work
code_at         := work + 1     ; stays at FF once the line is too long
layout_at       := work + 2
layout_bit      := work + 3
is_tight        := work + 4     ; bit 7: leave out all that only saves time
in_name         := work + 5     ; bit 7: a digit belongs to the name before it
in_targets      := work + 6     ; bit 7: a number is a line's
token_start     := work + 7

; In: X. Out: `code_at` bytes of `command`, header included, and `layout_at` + 1 bytes of `layout`.
; Changes A, X, Y and acc.
tokenize:
        stx text_start
        lda #0
        jsr tokenize_once
        bne @done
        lda #$80
        jsr tokenize_once
        bne @done
        jmp line_too_long
@done:  rts

; In: A for `is_tight`. Out: Z set if the tokens do not fit.
tokenize_once:
        sta is_tight
        lda #0
        sta layout_at
        sta layout
        sta in_name
        sta in_targets
        lda #$80
        sta layout_bit
        lda #LINE_CODE
        sta code_at
        ldx text_start
@next:  lda input,x
        beq @end
        cmp #' '
        beq @space
        clc
        jsr add_layout_bit
        jsr take_token
        jmp @next
@space: jsr add_layout_bit      ; C is set
        inx
        bne @next               ; always
@end:   ldy code_at
        sta command,y
        inc code_at
        beq @done
        lda code_at             ; the last byte is kept for `point_at_command`
@done:  rts

; Adds C to the layout. Changes A and Y.
add_layout_bit:
        ldy layout_at
        bcc @step
        lda layout_bit
        ora layout,y
        sta layout,y
@step:  lsr layout_bit
        bcc @done
        ror layout_bit
        inc layout_at
        lda #0
        sta layout+1,y
@done:  rts

; Turns what begins at X into one token. Out: X after it.
take_token:
        lda input,x
        cmp #'"'
        beq take_string
        cmp #'.'
        beq @number
        jsr is_digit
        bcc @word
        bit in_name
        bmi @plain
        bit in_targets
        bpl @number
        jmp take_target
@number:
        jmp take_number
@word:  jsr match_keyword
        bcs take_keyword
        lsr in_targets
        jsr input_upper
        jsr is_letter
        ror in_name
@plain: inx

; Adds A to the tokens. Changes Y.
emit:   ldy code_at
        sta command,y
        iny
        beq @full
        sty code_at
@full:  rts

take_keyword:
        jsr emit
        lsr in_name
        cmp #T_DATA
        beq take_data
        bcc take_remark
        cmp #T_COMMA
        beq @done
        cmp #T_MINUS
        beq @done
        lsr in_targets
        cmp #T_THEN
        beq @targets
        cmp #T_LIST + 1
        bcs @done
@targets:
        lda #$80
        sta in_targets
@done:  rts

take_string:
        lsr in_name
        lda #T_STRING
        jsr emit
        inx
        stx token_start
        jsr find_quote
        jsr emit_counted
        lda input,x
        beq @done
        inx
@done:  rts

take_remark:
        stx token_start
        ldx input_length
        bne emit_counted        ; always

take_data:
        stx token_start
@next:  lda input,x
        beq emit_counted
        cmp #':'
        beq emit_counted
        inx
        cmp #'"'
        bne @next
        jsr find_quote
        tay
        beq emit_counted
        inx
        bne @next               ; always

; Adds the count of the characters from `token_start` up to X, and then them. Keeps X.
emit_counted:
        txa
        sec
        sbc token_start
        jsr emit
emit_text:
        stx saved_x
        ldx token_start
@next:  cpx saved_x
        beq @done
        lda input,x
        jsr emit
        inx
        bne @next               ; always
@done:  rts

; Moves X to the next quote or the end. Out: A = that character.
find_quote:
        lda input,x
        beq @done
        cmp #'"'
        beq @done
        inx
        bne find_quote          ; always
@done:  rts

take_target:
        jsr scan_line_number
        bit is_tight
        bmi emit_whole
        lda #T_TARGET
        jsr emit_word
        lda #0
        jsr emit
        jmp emit

; Adds `scratch` in its shortest form.
emit_whole:
        lda scratch+1
        bne @word
        lda scratch
        cmp #10
        bcs @byte
        ora #'0'
        jmp emit
@byte:  lda #T_BYTE
        jsr emit
        lda scratch
        jmp emit
@word:  lda #T_WORD
emit_word:
        jsr emit
        lda scratch
        jsr emit
        lda scratch+1
        jmp emit

; A number keeps its text, unless LIST would print the same from its value.
take_number:
        stx token_start
        jsr point_text_at_input
        ldy token_start
        jsr scan_number
        lda acc+2
        sta scratch
        lda acc+1
        sta scratch+1
        lda acc
        bne @with_text
        ldx token_start
        lda input,x
        cmp #'0'
        bne @digit
        inx
        cpx number_end
        beq emit_whole
        bne @with_text          ; always
@digit: lda input,x
        jsr is_digit
        bcc @with_text
        inx
        cpx number_end
        bne @digit
        beq emit_whole          ; always

@with_text:
        bit is_tight
        bmi @text_only
        lda #T_REAL
        jsr emit
        lda number_end
        sec
        sbc token_start
        clc
        adc #VALUE_SIZE
        jsr emit
        ldx #0
@value: lda acc,x
        jsr emit
        inx
        cpx #VALUE_SIZE
        bne @value
        ldx number_end
        jmp emit_text

@text_only:
        ldx token_start
        lda input,x
        ora #$80
@character:
        jsr emit
        inx
        cpx number_end
        beq @done
        clc
        jsr add_layout_bit
        jsr input_upper
        bne @character          ; always
@done:  rts

; Out: if a keyword or sign begins at X: C set, A = its token, and X after it. Changes Y.
match_keyword:
        stx token_start
        jsr input_upper
        sec
        sbc #'@'
        cmp #LETTERS + 1
        bcc @group
        lda #LETTERS + 1
@group: asl a
        tay
        lda word_groups,y
        sta source
        lda word_groups+1,y
        sta source+1
        ldy #$FF
@word:  ldx token_start
@letter:
        iny
        lda (source),y
        bmi @found
        beq @none
        cmp #' '
        beq @spaces
        jsr input_upper
        inx
        cmp (source),y
        beq @letter
@skip:  iny
        lda (source),y
        bpl @skip
        bmi @word               ; always
@spaces:
        jsr skip_input_spaces
        jmp @letter
@found: sec
        rts
@none:  clc
        rts

; Out: A = the character at X, as a capital, with Z.
input_upper:
        lda input,x
        cmp #'a'
        bcc @done
        cmp #'z' + 1
        bcs @done
        and #$DF
@done:  ora #0
        rts

; Moves X past spaces. Out: A = the character there, with Z.
skip_input_spaces:
        dex
@next:  inx
        lda input,x
        cmp #' '
        beq @next
        ora #0
        rts

; Out: C set if A is a digit, or a capital. Both keep A.
is_digit:
        cmp #'9' + 1
        bcs is_neither
        cmp #'0'
        rts
is_letter:
        cmp #'Z' + 1
        bcs is_neither
        cmp #'A'
        rts
is_neither:
        clc
        rts

; Reads the digits at X. Out: `scratch`, and X after them. Changes A and Y.
scan_line_number:
        lda #0
        sta scratch
        sta scratch+1
@digit: lda input,x
        jsr is_digit
        bcc @done
        ldy scratch+1
        cpy #>(LINE_LIMIT / 10)
        bcs @too_high
        and #$0F
        pha
        lda scratch
        asl a
        rol scratch+1
        asl a
        rol scratch+1
        adc scratch
        sta scratch
        tya
        adc scratch+1
        asl scratch
        rol a
        sta scratch+1
        pla
        adc scratch
        sta scratch
        inx
        bcc @digit
        inc scratch+1
        bcs @digit              ; always
@done:  rts
@too_high:
        jmp bad_line_number
