; INPUT, READ and GET.

do_input:
        dey
        sty statement_at
@ask:   ldy statement_at
        iny
        lda (line),y
        cmp #T_STRING
        bne @first
        jsr operand
        sty cursor
        jsr print_string
        ldy cursor
        jsr take_comma
        beq @first
        lda #T_SEMICOLON
        jsr expect
@first: jsr @read
@variable:
        jsr find_variable
        sty cursor
        jsr point_text_at_input
        ldy input_at
        jsr take_item
        bcs @redo
        sty input_at
        ldy cursor
        jsr take_comma
        bne @last
        lda input_at
        bne @variable
        lda #'?'
        jsr print_char
        jmp @first
@last:  lda input_at
        beq @done
        jsr print_inline
        .byte "?EXTRA IGNORED", 0
        jsr print_newline
        ldy cursor
@done:  jmp statement_done
@redo:  jsr print_inline
        .byte "?REDO FROM START", 0
        jsr print_newline
        jmp @ask

@read:  sty cursor
        jsr print_inline
        .byte "? ", 0
        jsr read_line
        bcs break_and_repeat
        lda #0
        sta input_at
        ldy cursor
        rts

; Stops, so that CONT begins the statement anew.
break_and_repeat:
        ldy statement_at
        jmp take_break

; Sets `text` and `text_end` to the line that was typed. Changes A.
point_text_at_input:
        lda #<input
        sta text
        lda #>input
        sta text+1
        lda input_length
        sta text_end
        rts

; Gives `var` the item at Y in `text`, which ends at `text_end`.
; Out: C set if it is ill-formed; otherwise Y at the next item, or 0 if there is none.
; Changes A, X and acc.
take_item:
        bit var_kind
        bmi @string
        jsr scan_number
        jmp @ended
@string:
        jsr peek_text
        ldx #','
        cmp #'"'
        bne @begin
        tax
        iny
@begin: stx bits
        sty saved_x
@scan:  cpy text_end
        bcs @found
        lda (text),y
        cmp bits
        beq @found
        iny
        bne @scan               ; always
@found: tya
        sec
        sbc saved_x
        sta acc+1
        lda saved_x
        clc
        adc text
        sta acc+2
        lda text+1
        adc #0
        sta acc+3
        jsr keep_string
        lda bits
        cmp #'"'
        bne @ended
        cpy text_end
        bcs @ended
        iny
@ended: jsr peek_text
        bne @more
        ldy #$FF
        bne @store              ; always
@more:  cmp #','
        bne @bad
@store: iny
        jsr store_variable
        clc
        rts
@bad:   sec
        rts

do_read:
        jsr find_variable
        sty cursor
        lda data_at
        bne @item
        jsr find_data
@item:  lda data_line
        sta text
        lda data_line+1
        sta text+1
        lda data_end
        sta text_end
        ldy data_at
        jsr take_item
        bcs @bad
        sty data_at
        ldy cursor
        jsr take_comma
        beq do_read
        jmp statement_done
@bad:   jsr swap_data_line      ; the fault is in that line
        bit var_kind
        bmi @quotes
        jmp bad_data
@quotes:
        jmp syntax_error

; Moves `data_line`, `data_at` and `data_end` to the next DATA. Changes A, X and Y.
find_data:
        jsr swap_data_line
        jsr test_line
        beq @none
        ldy data_end
@token: lda (line),y
        beq @next_line
        tax
        sty data_at
        jsr skip_token
        cpx #T_DATA
        bne @token
        sty data_end
        inc data_at
        inc data_at
        bne swap_data_line      ; always
@next_line:
        jsr step_line
        bne @token
@none:  lda #0
        sta data_at
        jsr swap_data_line
        jmp out_of_data

; Exchanges `line` and `data_line`. Changes A and X.
swap_data_line:
        lda line
        ldx data_line
        sta data_line
        stx line
        lda line+1
        ldx data_line+1
        sta data_line+1
        stx line+1
        rts

; GET listens for 3 ms, so that a loop around it is mostly where a key is caught whole.
do_get: lda #$80
        sta uses_get
        jsr find_variable
        ldx ahead_count
        bne @take
@listen:
        lda SAD
        and no_break
        bpl @heard
        dex
        bne @listen
        beq @none               ; always
@heard: jsr attend
        lda ahead_count
        beq @none
@take:  jsr take_key_ahead
        bit var_kind
        bmi @character
        jsr is_digit
        bcc @none
        and #$0F
        bcs @number             ; always
@character:
        jsr character_string
        jmp @store
@none:  lda #0
@number:
        jsr set_byte
        bit var_kind
        bpl @store
        lda #TAG_STRING
        sta acc
@store: jsr store_variable
        jsr take_comma
        beq do_get
        jmp statement_done
