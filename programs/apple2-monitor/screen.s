; The text window.

COLUMNS         = 40
ROWS            = 24
TEXT_PAGE       = $0400
BELL_HALF_WAVES = 192

        entry INIT
        bit TXTSET
        bit LOWSCR
        bit LORES
        ldx #WNDBTM - WNDLFT
@edge:  lda whole_window,x
        sta WNDLFT,x
        dex
        bpl @edge
        lda #0
        sta STATUS
        sta CH
        lda #ROWS - 1
        sta CV
        jmp VTAB

whole_window:
        .byte 0, COLUMNS, 0, ROWS

; Puts A on the screen, or obeys it if it is a control code. Changes Y.
show:   cmp #HIGH
        bcc @store
        cmp #BLANK
        bcc @control
        and INVFLG
@store: ldy CH
        sta (BASL),y
        jmp cursor_right
@control:
        cmp #KEY_RETURN
        beq new_line
        cmp #KEY_DOWN
        beq cursor_down
        cmp #KEY_LEFT
        beq cursor_left
        cmp #KEY_BELL
        beq beep
        rts

; These move the cursor within the window, and change Y.
cursor_left:
        dec CH
        bpl cursor_moved
        ldy WNDWDTH
        dey
        sty CH
cursor_up:
        ldy WNDTOP
        cpy CV
        bcs cursor_moved
        dec CV
        jmp VTAB
cursor_right:
        inc CH
        ldy CH
        cpy WNDWDTH
        bcs new_line
cursor_moved:
        rts
new_line:
        ldy #0
        sty CH
cursor_down:
        ldy CV
        iny
        cpy WNDBTM
        bcs scroll
        sty CV
        jmp VTAB

; Moves the window's rows up by one, and leaves the cursor in the last, which is blank. Changes Y.
scroll: lda WNDTOP
        sta CV
        jsr VTAB
@row:   ldy CV
        iny
        cpy WNDBTM
        bcs @last
        sty CV
        lda BASL
        sta row_above
        lda BASH
        sta row_above+1
        jsr VTAB
        ldy WNDWDTH
@copy:  dey
        bmi @row
        lda (BASL),y
        sta (row_above),y
        bcc @copy               ; always: VTAB leaves C clear
@last:  ldy #0
        jmp clear_from_y

; A tenth of a second of tone, in half-waves of 546 cycles. Changes Y.
beep:   txa
        ldy #BELL_HALF_WAVES
@half:  ldx #106
@spin:  dex
        bne @spin
        nop
        nop
        nop
        bit SPKR
        dey
        bne @half
        same_page @half
        tax
        rts

        entry VTAB
        lda CV

; Points BASL at row A of the window. Out: C clear.
point_at_row:
        sty BASH
        tay
        lda row_starts_low,y
        clc
        adc WNDLFT
        sta BASL
        tya
        ldy BASH
        lsr a
        and #3
        ora #>TEXT_PAGE
        sta BASH
        clc
        rts

        entry CLREOP
        ldy CH
        lda CV
@row:   pha
        jsr point_at_row
        jsr clear_from_y
        ldy #0
        pla
        adc #0                  ; C is set
        cmp WNDBTM
        bcc @row
        bcs VTAB                ; always

        entry HOME
        lda #0
        sta CH
        lda WNDTOP
        sta CV
        jmp CLREOP

row_starts_low:
        .repeat ROWS, row
        .byte <($80 * (row .mod 8) + COLUMNS * (row / 8))
        .endrepeat

        entry CLREOL
        ldy CH
        jmp clear_from_y

; Takes (26 + 27A + 5A*A) / 2 cycles with its JSR: 5A + 11 for each round but the last, which
; takes 29 with the JSR and the RTS. Out: A = 0, C set.
        entry WAIT
        cmp #1
        beq @last
        sbc #1
        stx wait_x
        tax
@spin:  dex
        bne @spin
        ldx wait_x
        jmp WAIT
@last:  php
        plp
        lda wait_x
        lda #0
        rts
        same_page WAIT

; Blanks the cursor's row from column Y on. Out: C set. Changes Y.
clear_from_y:
        lda #BLANK
@next:  cpy WNDWDTH
        bcs @done
        sta (BASL),y
        iny
        bne @next               ; always
@done:  rts
