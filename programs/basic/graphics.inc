; Plotting on the K-1008: 320 by 200 dots, counted from the top left. What lies outside is left out.

SCREEN_WIDTH    = 320
SCREEN_HEIGHT   = 200
SCREEN_BYTES    = SCREEN_WIDTH / 8 * SCREEN_HEIGHT
COORDINATE_LIMIT = $2000        ; keeps a line's error term within 16 bits

INK_DARK        = 0
INK_LIT         = 1
INK_FLIP        = 2

; Each pair is x, then y, of two bytes each.
dot             := work
span            := work + 4     ; first the line's other end, then how far that is
direction       := work + 8
balance         := work + 12
dots_left       := work + 14
ink             := work + 16
long_axis       := work + 17    ; 0 for x, 2 for y

dot_masks:
        .byte $80, $40, $20, $10, $08, $04, $02, $01

; @SCREEN says where the card is, or with 0 that there is none. BASIC's memory ends below it.
do_screen:
        jsr expression
        jsr to_word
        lda acc+1
        and #$1F
        ora acc+2
        bne bad_place
        lda acc+1
        beq @move
        cmp program_end+1
        beq @covered
        bcs @move
@covered:
        jmp out_of_memory
@move:  sta screen_page
        sty cursor
        jsr find_memory_top
        jsr clear_variables
        jmp done_at_cursor

bad_place:
        jmp illegal_quantity

; Out: A = the screen's first page.
need_screen:
        lda screen_page
        beq bad_place
        rts

do_cls: jsr need_screen
        sty cursor
        clc
        adc #>SCREEN_BYTES
        sta target+1
        ldx #>SCREEN_BYTES
        lda #0
        sta target
        ldy #<SCREEN_BYTES
@byte:  dey
        sta (target),y
        bne @byte
        dec target+1
        dex
        bpl @byte
        jmp done_at_cursor

; Reads "x, y" to `values`.
take_point:
        jsr need_screen
        jsr @coordinate
        jsr expect_comma
@coordinate:
        jsr integer_expression
        lda acc+1
        clc
        adc #>COORDINATE_LIMIT
        cmp #>(2 * COORDINATE_LIMIT)
        bcs bad_place
        jmp push_acc

; Reads the ink, if one is given. Then moves A / 2 coordinates from `values` to `dot` and on.
; Out: `cursor` = Y.
take_ink:
        pha
        ldx #INK_LIT
        jsr take_comma
        bne @chosen
        jsr byte_expression
        cmp #INK_FLIP + 1
        bcs bad_place
@chosen:
        stx ink
        pla
pop_coordinates:
        sty cursor
        tay
@next:  jsr pop_arg
        ldx arg+1
        stx dot-1,y
        ldx arg+2
        stx dot-2,y
        dey
        dey
        bne @next
        rts

; Out: C set if `dot` is off the screen; otherwise A = its mask, in the byte at (target),Y.
; Changes X.
locate_dot:
        lda dot+3
        cmp #1
        bcs @done
        lda dot+2
        cmp #SCREEN_HEIGHT
        bcs @done
        lda dot
        cmp #<SCREEN_WIDTH
        lda dot+1
        sbc #>SCREEN_WIDTH
        bcs @done
        lda #0                  ; 40 bytes to a row
        sta target+1
        lda dot+2
        asl a
        rol target+1
        asl a
        rol target+1
        adc dot+2
        bcc @times_eight
        inc target+1
@times_eight:
        .repeat 3
        asl a
        rol target+1
        .endrepeat
        sta target
        lda target+1
        adc screen_page
        sta target+1
        lda dot+1
        lsr a
        lda dot
        ror a
        lsr a
        lsr a
        tay
        lda dot
        and #7
        tax
        lda dot_masks,x
        clc
@done:  rts

; Draws `dot` in `ink`. Changes A, X and Y.
draw_dot:
        jsr locate_dot
        bcs @done
        ldx ink
        beq @dark
        dex
        beq @lit
        eor (target),y
        bcc @store              ; always
@dark:  eor #$FF
        and (target),y
        bcc @store              ; always
@lit:   ora (target),y
@store: sta (target),y
@done:  rts

do_plot:
        jsr take_point
        lda #4
        jsr take_ink
        jsr draw_dot
        jmp done_at_cursor

fn_point:
        jsr expect_open
        jsr take_point
        jsr expect_close
        lda #4
        jsr pop_coordinates
        jsr locate_dot
        bcs @dark
        and (target),y
        beq @dark
        lda #1
        bne @result             ; always
@dark:  lda #0
@result:
        ldy cursor
        jmp set_byte

; Each step goes along the long axis, and along the short one whenever `balance` runs out.
do_line:
        jsr take_point
        jsr expect_comma
        jsr take_point
        lda #8
        jsr take_ink
        ldx #0
        jsr measure_span
        ldx #2
        jsr measure_span
        lda span
        cmp span+2
        lda span+1
        sbc span+3
        bcc @axis
        ldx #0
@axis:  stx long_axis
        lda span+1,x
        sta dots_left+1
        lsr a
        sta balance+1
        lda span,x
        sta dots_left
        ror a
        sta balance
@dot:   jsr draw_dot
        lda dots_left
        bne @step
        dec dots_left+1
        bmi @done
@step:  dec dots_left
        lda long_axis
        tay
        eor #2
        tax
        sec
        lda balance
        sbc span,x
        sta balance
        lda balance+1
        sbc span+1,x
        sta balance+1
        bcs @along
        lda balance
        adc span,y
        sta balance
        lda balance+1
        adc span+1,y
        sta balance+1
        jsr step_dot
@along: ldx long_axis
        jsr step_dot
        jmp @dot
@done:  jmp done_at_cursor

; Turns the line's end on axis X into a length and a direction. Changes A and Y.
measure_span:
        ldy #1
        sty direction,x
        dey
        sec
        lda span,x
        sbc dot,x
        sta span,x
        lda span+1,x
        sbc dot+1,x
        sta span+1,x
        bpl @done
        sec
        tya
        sbc span,x
        sta span,x
        tya
        sbc span+1,x
        sta span+1,x
        dey
        sty direction,x
@done:  sty direction+1,x
        rts

; Moves `dot` by one on axis X. Changes A.
step_dot:
        clc
        lda dot,x
        adc direction,x
        sta dot,x
        lda dot+1,x
        adc direction+1,x
        sta dot+1,x
        rts
