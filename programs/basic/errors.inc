; Errors and breaks. None of these returns.

.macro  failure message
        jsr fail
        .byte message, 0
.endmacro

syntax_error:           failure "SYNTAX"
type_mismatch:          failure "TYPE MISMATCH"
illegal_quantity:       failure "ILLEGAL QUANTITY"
division_by_zero:       failure "DIVISION BY ZERO"
too_large:              failure "OVERFLOW"
out_of_memory:          failure "OUT OF MEMORY"
out_of_data:            failure "OUT OF DATA"
bad_data:               failure "BAD DATA"
undefined_line:         failure "UNDEFINED LINE"
undefined_function:     failure "UNDEFINED FUNCTION"
next_without_for:       failure "NEXT WITHOUT FOR"
return_without_gosub:   failure "RETURN WITHOUT GOSUB"
too_deep:               failure "NESTED TOO DEEP"
bad_subscript:          failure "BAD SUBSCRIPT"
dimensioned_twice:      failure "REDIMENSIONED ARRAY"
string_too_long:        failure "STRING TOO LONG"
line_too_long:          failure "LINE TOO LONG"
bad_line_number:        failure "LINE NUMBER"
only_in_program:        failure "ILLEGAL DIRECT"
cannot_continue:        failure "CAN'T CONTINUE"
bad_recording:          failure "BAD RECORDING"
file_failed:            failure "FILE"

; Reports the text that follows the JSR. A slip in a command leaves a stopped program as it was.
fail:   pla
        sta source
        pla
        sta source+1
        jsr finish_line
        lda #'?'
        jsr print_char
        jsr print_after_source
        jsr print_inline
        .byte " ERROR", 0
        lda calling_line+1
        beq @located
        sta line+1
        lda calling_line
        sta line
@located:
        jsr test_line
        beq report_line
        lda #0
        sta stopped_line+1
        sta frame_top
        beq report_line         ; always

do_stop:
        jsr end_of_statement

; Stops, so that CONT goes on at Y.
take_break:
        jsr note_stop
        jsr forget_keys
        jsr finish_line
        jsr print_inline
        .byte "BREAK", 0
report_line:
        jsr test_line
        beq @done
        jsr print_inline
        .byte " IN ", 0
        jsr print_line_number
@done:  jmp ready

do_end: jsr end_of_statement
        jsr note_stop
        jmp ready

; Remembers `line` and Y for CONT, unless this is a command. Changes A and Y.
note_stop:
        sty cursor
        jsr test_line
        beq @done
        lda cursor
        sta stopped_at
        lda line
        sta stopped_line
        lda line+1
        sta stopped_line+1
@done:  rts

do_cont:
        jsr end_of_statement
        lda stopped_line+1
        bne @can
        jmp cannot_continue
@can:   sta line+1
        lda stopped_line
        sta line
        ldy stopped_at
        lda #0
        sta stopped_line+1
        jmp run_statement
