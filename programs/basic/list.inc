; LIST.

list_layout     := work         ; 2 bytes
list_bits       := work + 2     ; what is left of a layout byte, and then a 1

do_list:
        lda #0
        sta wanted
        sta wanted+1
        jsr take_line_number
        php
        sty cursor
        jsr find_line
        ldy cursor
        plp
        lda (line),y
        eor #T_MINUS
        beq @range
        bcs @bounded
        dey
@range: iny
        lda #NO_NUMBER - 1
        sta wanted+1
        jsr take_line_number
@bounded:
        jsr end_of_statement
        lda place
        sta line
        lda place+1
        sta line+1
@line:  ldy #LINE_NUMBER
        lda wanted
        cmp (line),y
        iny
        lda wanted+1
        sbc (line),y
        bcc @done
        lda width               ; a line that was broken could not be read in again
        pha
        lda #0
        sta width
        jsr list_line
        pla
        sta width
        jsr step_line
        jsr check_break
        bmi @line
        jsr forget_keys
@done:  jmp ready

; Prints the line at `line`. Changes A, X and Y.
list_line:
        ldy #LINE_CODE
@measure:
        jsr skip_token
        lda (line),y
        bne @measure
        tya
        sec
        adc line
        sta list_layout
        lda line+1
        adc #0
        sta list_layout+1
        lda #$80
        sta list_bits
        jsr print_line_number
        jsr print_space
        ldy #LINE_CODE
@token: jsr list_spaces
        tya
        pha
        jsr list_token
        pla
        tay
        jsr skip_token
        lda (line),y
        bne @token
        jmp print_newline

; Prints the spaces that the layout has before the next token. Changes A and X.
list_spaces:
        asl list_bits
        bne @bit
        ldx #0
        lda (list_layout,x)
        rol a                   ; C brings the 1
        sta list_bits
        inc list_layout
        bne @bit
        inc list_layout+1
@bit:   bcc @done
        jsr print_space
        jmp list_spaces
@done:  rts

; Prints the token at Y. Changes A, X and Y.
list_token:
        lda (line),y
        bmi @high
        cmp #T_REAL
        bcc @whole
        beq @real
        cmp #T_STRING
        bne @character
        jsr @quote
        jsr @counted
@quote: lda #'"'
@character:
        and #$7F
        jmp print_char
@whole: iny
        tax
        lda (line),y
        sta acc+2
        lda #0
        cpx #T_BYTE
        beq @print
        iny
        lda (line),y
@print: sta acc+1
        jmp print_unsigned
@real:  iny
        lda (line),y
        sbc #VALUE_SIZE         ; C is set
        tax
        tya
        adc #VALUE_SIZE - 1     ; and again
        tay
        bne @text               ; always
@high:  cmp #T_NUMERAL
        bcc @keyword
        cmp #NUMERALS_END
        bcc @character
@keyword:
        sty cursor
        jsr print_keyword
        ldy cursor
        lda (line),y
        cmp #T_DATA + 1
        bcs @done
@counted:
        iny
        lda (line),y
        tax
        beq @done
@text:  iny
        lda (line),y
        jsr print_char
        dex
        bne @text
@done:  rts

; Prints the keyword or sign whose token is A. Changes A, Y and `source`.
print_keyword:
        sta bits
        lda #<keywords
        sta source
        lda #>keywords
        sta source+1
@word:  ldy #$FF
@scan:  iny
        lda (source),y
        bpl @scan
        cmp bits
        beq @found
        tya
        sec
        adc source
        sta source
        bcc @word
        inc source+1
        bcs @word               ; always
@found: ldy #$FF
@letter:
        iny
        lda (source),y
        bmi @done
        cmp #' ' + 1
        bcc @letter
        jsr print_char
        jmp @letter
@done:  rts
