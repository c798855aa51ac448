; The loop that runs statements, and those that jump.
;
; A statement's routine is entered by a jump, with Y after its keyword and nothing on the stack. It
; leaves by a jump as well, mostly to `statement_done`.

statements:
        .word next_line, do_data, do_goto, do_gosub, do_run, do_list, do_end, do_stop, do_cont
        .word do_new, do_clear, do_let, do_if, do_on, do_return, do_for, do_next, do_print
        .word do_input, do_get, do_read, do_restore, do_dim, do_def, do_poke, do_wait, do_null
        .word do_save, do_load, do_width, do_monitor, do_led, do_dac, do_tone, do_screen, do_cls
        .word do_plot, do_line

; For a statement that has left its Y in `cursor`.
done_at_cursor:
        ldy cursor
        jmp statement_done

interrupted:
        jsr attend
        bmi dispatch
        jmp take_break

do_restore:
        jsr restore_data
        jmp statement_done

; Other dialects give the room for strings here.
do_clear:
        jsr at_statement_end
        beq @clear
        jsr expression
@clear: jsr clear_variables
        jmp statement_done

; Passes over the rest of the statement.
do_data:
        dey
skip_statement:
        lda (line),y
        beq next_line
        cmp #T_COLON
        beq statement_done
        jsr skip_token
        jmp skip_statement

next_line:
        ldy #LINE_SIZE
        clc
        lda (line),y
        adc line
        tax
        iny
        lda (line),y
        adc line+1
        sta line+1
        stx line
run_line:
        ldy #LINE_CODE
run_statement:
        lda SAD
        and no_break
        bpl interrupted
dispatch:
        lda (line),y
        beq next_line
        bpl do_let
        cmp #STATEMENTS_END
        bcs statement_done      ; an empty statement, or an error
        iny
        asl a
        tax
        lda statements,x
        sta vector
        lda statements+1,x
        sta vector+1
        jmp (vector)

do_let: jsr find_variable
        lda (line),y
        cmp #T_EQUAL
        bne not_understood
        iny
        lda var
        pha
        lda var+1
        pha
        lda var_kind
        pha
        jsr expression
        pla
        sta var_kind
        pla
        sta var+1
        pla
        sta var
        jsr store_variable

statement_done:
        lda (line),y
        beq next_line
        iny
        cmp #T_COLON
        beq run_statement
not_understood:
        jmp syntax_error

do_if:  jsr expression
        lda (line),y
        iny
        tax
        cmp #T_THEN
        beq @test
        cmp #T_GOTO
        bne not_understood
@test:  lda acc
        bne @not_whole
        lda acc+1
        ora acc+2
        bne @true
@false: jmp next_line
@not_whole:
        cmp #TAG_STRING
        bne @true
        lda acc+1               ; a string is true unless it is empty
        beq @false
@true:  cpx #T_GOTO
        beq do_goto
        lda (line),y
        beq @false
        cmp #T_REAL
        bcc do_goto
        jsr is_digit
        bcs do_goto
        jmp dispatch

do_run: jsr clear_variables
        jsr at_statement_end
        bne do_goto
        jsr first_line
        jmp run_statement

do_gosub:
        jsr push_frame
        lda #0
        sta frame_var_high,x

do_goto:
        lda (line),y
        cmp #T_TARGET
        bne @search
        iny
        iny
        iny
        lda (line),y
        tax
        iny
        lda (line),y
        beq @first_time
@go:    sta line+1
        stx line
        jmp run_line
@first_time:
        tya
        sec
        sbc #4
        tay
        jsr find_target
        dey
        sta (line),y
        dey
        txa
        sta (line),y
        lda place+1
        bne @go                 ; always
@search:
        jsr find_target
        bne @go                 ; always

; Finds the line whose number is at Y. Out: `place`, also in X (low) and A; Z clear; Y after it.
find_target:
        jsr take_line_number
        bcs @number
        jmp syntax_error
@number:
        sty cursor
        lda line
        sta place
        lda line+1
        sta place+1
        jsr find_line_near
        bne @missing
        ldy cursor
        ldx place
        lda place+1
        rts
@missing:
        jmp undefined_line

; Out: if a line number is at Y: C set, `wanted`, and Y after it. Changes A and X.
take_line_number:
        lda (line),y
        beq @none
        ldx #0
        cmp #T_REAL
        bcc @token
        jsr is_digit
        bcc @none
        and #$0F
        sta wanted
        bcs @high               ; always
@token: sty cursor
        cmp #T_WORD
        iny
        lda (line),y
        sta wanted
        bcc @skip
        iny
        lda (line),y
        tax
@skip:  ldy cursor
@high:  stx wanted+1
        jsr skip_token
        sec
        rts
@none:  clc
        rts

do_on:  jsr byte_expression
        sta count
        lda (line),y
        iny
        sta operator
        and #$FE
        cmp #T_GOTO             ; or T_GOSUB
        bne wrong_syntax
@next:  dec count
        beq @chosen
        jsr take_line_number
        bcc wrong_syntax
        jsr take_comma
        beq @next
        jmp statement_done
@chosen:
        lda operator
        cmp #T_GOTO
        beq @goto
        jmp do_gosub
@goto:  jmp do_goto

; Loops that the subroutine has left open end with it.
do_return:
        jsr end_of_statement
        ldx frame_top
        inx
@frame: dex
        beq @none
        lda frame_var_high,x
        bne @frame
        lda frame_line_low,x
        sta line
        lda frame_line_high,x
        sta line+1
        ldy frame_at,x
        dex
        stx frame_top
        jmp skip_statement
@none:  jmp return_without_gosub

; Out: Z set if the statement ends at Y. Changes A.
at_statement_end:
        lda (line),y
        beq @done
        cmp #T_COLON
@done:  rts

; Fails unless the statement ends at Y. Changes A.
end_of_statement:
        jsr at_statement_end
        bne wrong_syntax
        rts

; Passes a comma if there is one. Out: Z set if there was. Changes A.
take_comma:
        lda (line),y
        eor #T_COMMA
        bne @done
        iny
        lda #0
@done:  rts

; Each passes the token that must be at Y; `expect` takes it in A. They change A.
expect_open:
        lda #'('
        bne expect              ; always
expect_close:
        lda #T_CLOSE
        bne expect              ; always
expect_comma:
        lda #T_COMMA
expect: cmp (line),y
        bne wrong_syntax
        iny
        rts
wrong_syntax:
        jmp syntax_error
