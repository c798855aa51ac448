; FOR and NEXT. They share a stack of frames with GOSUB, and see only the frames above its last.

; Adds a frame that leads back to `line` and Y. Out: X = its index. Changes A.
push_frame:
        ldx frame_top
        inx
        cpx #FRAMES
        bcs @full
        stx frame_top
        lda line
        sta frame_line_low,x
        lda line+1
        sta frame_line_high,x
        tya
        sta frame_at,x
        rts
@full:  jmp too_deep

; Out: Z set and X = its frame if `var` controls a loop. Changes A.
find_loop:
        ldx frame_top
        inx
@frame: dex
        lda frame_var_high,x
        beq @none
        cmp var+1
        bne @frame
        lda frame_var_low,x
        cmp var
        bne @frame
        rts
@none:  lda #1
        rts

; Copies a value from column X of a table of frames to page 0.
.macro  from_frame table, value
        .repeat VALUE_SIZE, byte
        lda table + byte * FRAMES,x
        sta value + byte
        .endrepeat
.endmacro

; A loop that is entered again replaces its old frame, and those above that.
do_for: jsr find_variable
        lda var_kind
        beq @real
        jmp type_mismatch
@real:  lda var
        pha
        lda var+1
        pha
        lda #T_EQUAL
        jsr expect
        jsr expression
        tsx
        lda $0101,x
        sta var+1
        lda $0102,x
        sta var
        lda #0
        sta var_kind
        jsr store_variable
        jsr find_loop
        bne @limit
        dex
        stx frame_top
@limit: lda #T_TO
        jsr expect
        jsr number_expression
        jsr simplify
        jsr push_acc
        lda #1
        jsr set_byte
        lda (line),y
        cmp #T_STEP
        bne @frame
        iny
        jsr number_expression
        jsr simplify
@frame: jsr pop_arg
        jsr push_frame
        pla
        sta frame_var_high,x
        pla
        sta frame_var_low,x
        jsr compare_with_zero
        sta frame_ends,x
        sty cursor
        ldy #0
@byte:  lda arg,y
        sta frame_limit,x
        lda acc,y
        sta frame_step,x
        txa
        clc
        adc #FRAMES
        tax
        iny
        cpy #VALUE_SIZE
        bne @byte
        jmp done_at_cursor

no_loop:
        jmp next_without_for

do_next:
        lda (line),y
        beq @innermost
        cmp #T_COLON
        bne next_named
@innermost:
        ldx frame_top
        lda frame_var_high,x
        beq no_loop
        sta var+1
        lda frame_var_low,x
        sta var
        jmp step_loop
next_named:
        jsr find_variable
        jsr find_loop
        bne no_loop
        stx frame_top
step_loop:
        sty cursor
        ldy #0
        lda (var),y
        ora frame_step,x
        ora frame_limit,x
        bne @real
        ldy #2
        clc
        lda (var),y
        adc frame_step + 2 * FRAMES,x
        sta arg+2
        dey
        lda (var),y
        adc frame_step + FRAMES,x
        bvs @real
        sta arg+1
        sta (var),y
        iny
        lda arg+2
        sta (var),y
        lda frame_limit + FRAMES,x
        sta acc+1
        lda frame_limit + 2 * FRAMES,x
        sta acc+2
        jsr compare_whole
@decide:
        and frame_ends,x
        bne @finished
        lda frame_line_low,x
        sta line
        lda frame_line_high,x
        sta line+1
        ldy frame_at,x
        jmp statement_done
@finished:
        dec frame_top
        ldy cursor
        jsr take_comma
        beq next_named
        jmp statement_done

@real:  ldy cursor
        from_frame frame_step, arg
        jsr load_real
        jsr add
        ldy cursor
        jsr store_real
        jsr acc_to_arg
        ldx frame_top
        from_frame frame_limit, acc
        jsr compare
        ldx frame_top
        jmp @decide
