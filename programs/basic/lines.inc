; The stored program: finding, entering and walking through its lines.

last_line:
        .byte $FF, NO_NUMBER, LAST_LINE_SIZE, 0, T_END, 0
LAST_LINE_SIZE  = 6

; Sets `place` to the first line. Changes A.
point_at_program:
        lda #<program
        sta place
        lda #>program
        sta place+1
        rts

; Moves `place` on by a line. Out: C set if that passed FFFF. Changes A, X and Y.
step_place:
        ldy #LINE_SIZE
        clc
        lda (place),y
        adc place
        tax
        iny
        lda (place),y
        adc place+1
        sta place+1
        stx place
        rts

; As `find_line`, but from the line at `place` if that is not past the one wanted.
find_line_near:
        ldy #LINE_NUMBER
        lda wanted
        cmp (place),y
        iny
        lda wanted+1
        sbc (place),y
        bcs find_line_on

; Out: `place` = the first line whose number is at least `wanted`; Z set if it is that very one.
; Changes A, X and Y.
find_line:
        jsr point_at_program
find_line_on:
        ldy #LINE_NUMBER + 1
        lda (place),y
        cmp wanted+1
        bne @decided
        dey
        lda (place),y
        cmp wanted
@decided:
        bcs @done
        jsr step_place
        jmp find_line_on
@done:  rts

; Moves Y past the token there, which is not the line's end. Changes A.
skip_token:
        lda (line),y
        iny
        cmp #T_STRING + 1
        bcc @constant
        and #$FE
        cmp #T_REM              ; or T_DATA
        beq @counted
        rts
@constant:
        cmp #T_REAL
        bcs @counted
        cmp #T_WORD
        bcc @one
        beq @two
        iny
        iny
@two:   iny
@one:   iny
        rts
@counted:
        tya
        sec
        adc (line),y
        tay
        rts

; Moves `line` on by a line. Out: Y = LINE_CODE; Z set if it is the end. Changes A and X.
step_line:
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

; Out: Y = LINE_CODE; Z set if `line` is the program's end or a command. Changes A.
test_line:
        ldy #LINE_NUMBER + 1
        lda (line),y
        ldy #LINE_CODE
        cmp #NO_NUMBER
        rts

; Sets `line` to the first line, then as `test_line`.
first_line:
        lda #<program
        sta line
        lda #>program
        sta line+1
        bne test_line           ; always

; If lines have moved, wipes the addresses that GOTO and GOSUB have noted.
; Changes A, X, Y and `line`.
forget_targets:
        bit targets_stale
        bpl @done
        lsr targets_stale
        jsr first_line
@line:  beq @done
@token: lda (line),y
        beq @next_line
        tax
        jsr skip_token
        cpx #T_TARGET
        bne @token
        dey
        lda #0
        sta (line),y
        iny
        bne @token              ; always
@next_line:
        jsr step_line
        jmp @line
@done:  rts

; Puts what `tokenize` made in the place of line `wanted`; no tokens only delete that.
; If there is no room, the old line stays.
new_size        := work + 8
old_size        := work + 10
store_line:
        jsr clear_variables
        lda #0
        sta old_size
        sta old_size+1
        sta new_size+1
        ldx command + LINE_CODE
        beq @sized
        sec
        lda code_at
        adc layout_at
        rol new_size+1
@sized: sta new_size
        lda last_edit
        sta place
        lda last_edit+1
        sta place+1
        jsr find_line_near
        bne @measure
        ldy #LINE_SIZE
        lda (place),y
        sta old_size
        iny
        lda (place),y
        sta old_size+1

@measure:
        clc
        lda place
        sta last_edit
        adc old_size
        sta source
        lda place+1
        sta last_edit+1
        adc old_size+1
        sta source+1
        sec
        lda program_end
        sbc source
        sta count
        lda program_end+1
        sbc source+1
        sta count+1
        clc
        lda place
        adc new_size
        sta target
        lda place+1
        adc new_size+1
        sta target+1
        bcs @no_room
        lda target
        adc count
        tax
        lda target+1
        adc count+1
        bcs @no_room
        cmp memory_top+1
        bcc @fits
@no_room:
        jmp out_of_memory
@fits:  stx program_end
        sta program_end+1
        jsr move_block
        lda command + LINE_CODE
        beq @stored

        ldy #0
@header:
        lda wanted,y
        sta command + LINE_NUMBER,y
        lda new_size,y
        sta command + LINE_SIZE,y
        iny
        cpy #2
        bne @header
        ldy #0
@code:  lda command,y
        sta (place),y
        iny
        cpy code_at
        bne @code
        ldx #0
@layout:
        lda layout,x
        sta (place),y
        iny
        bne @same_page
        inc place+1
@same_page:
        cpx layout_at
        inx
        bcc @layout
@stored:
        lda #$80
        sta unsaved
        sta targets_stale
        jmp start_variables

; Moves `count` bytes from `source` to `target`; they may overlap. Changes all three, A, X and Y.
move_block:
        lda source
        cmp target
        lda source+1
        sbc target+1
        ldx count+1
        ldy #0
        bcc @up
        inx
@page:  dex
        beq @rest
@byte:  lda (source),y
        sta (target),y
        iny
        bne @byte
        inc source+1
        inc target+1
        bne @page               ; always
@rest:  cpy count
        beq @done
        lda (source),y
        sta (target),y
        iny
        bne @rest               ; always
@done:  rts

@up:    txa
        adc source+1
        sta source+1
        txa
        adc target+1
        sta target+1
        ldy count
        beq @page_down
@byte_down:
        dey
        lda (source),y
        sta (target),y
        tya
        bne @byte_down
@page_down:
        dec source+1
        dec target+1
        dex
        cpx #$FF
        bne @byte_down
        rts

; Follows the lines from `place`, which must end at A (low) and X or before.
; Out: C clear and `place` after the last line, or C set if this is no program. Changes A, X and Y.
measure_program:
        sta count
        stx count+1
@line:  ldy #LINE_SIZE + 1
        lda (place),y
        cmp #2
        bcs @done
        lsr a
        bcs @sized
        dey
        lda (place),y
        cmp #LAST_LINE_SIZE
        bcc @bad
@sized: ldy #LAST_LINE_SIZE - 1
@compare:
        lda (place),y
        cmp last_line,y
        bne @step
        dey
        bpl @compare
@step:  sty bits
        jsr step_place
        bcs @done
        lda count
        cmp place
        lda count+1
        sbc place+1
        bcc @bad
        bit bits
        bpl @line
        clc
        rts
@bad:   sec
@done:  rts

do_new: jsr end_of_statement
        jsr erase_program
        jmp ready

; Changes A, X and `place`.
erase_program:
        ldx #LAST_LINE_SIZE - 1
@copy:  lda last_line,x
        sta program,x
        dex
        bpl @copy
        lda #0
        sta unsaved
        jsr point_at_program
        lda #<(program + LAST_LINE_SIZE)
        sta place

; Takes what lies from `program` up to `place` as the program. Changes A and X.
adopt_program:
        lda place
        sta program_end
        lda place+1
        sta program_end+1
        lda #<program
        sta last_edit
        lda #>program
        sta last_edit+1
        lda #$80
        sta targets_stale

; Forgets all variables, loops and subroutines, and the places of READ and CONT. Changes A and X.
clear_variables:
        lda #0
        ldx #VARIABLES_SIZE
@clear: sta letter_values-1,x
        dex
        bne @clear
        sta frame_top
        sta frame_var_high
        sta stopped_line+1
        lda memory_top
        sta strings_start
        lda memory_top+1
        sta strings_start+1
start_variables:
        lda program_end
        sta free_start
        lda program_end+1
        sta free_start+1

; Makes READ start from the first DATA. Changes A.
restore_data:
        lda #<program
        sta data_line
        lda #>program
        sta data_line+1
        lda #LINE_CODE
        sta data_end
        lda #0
        sta data_at
        rts
