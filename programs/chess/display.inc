; Showing the position: in letters on paper, or in colour on an ANSI screen of 80 by 24 with the
; IBM PC's half blocks. On the screen only the squares that have changed are drawn.

SQUARE_WIDTH    = 7
SQUARE_HEIGHT   = 3
LIST_ROW        = 3
LIST_ROWS       = 8
MESSAGE_ROW     = LIST_ROW + LIST_ROWS + 1
MARKED          = $40           ; with a square's content: the last move touched it

UPPER_HALF      = $DF
LOWER_HALF      = $DC
FULL_BLOCK      = $DB

.define DOTS_1 "....... ....... ....... ....... ....... ....... ...#..."
.define DOTS_2 "....... ....... ...##.. ...#... .#.#.#. #.#.#.# ..###.."
.define DOTS_3 "....... ...#... .#####. ..##... .#####. .#####. ...#..."
.define DOTS_4 "....... ..###.. ....##. ..###.. ..###.. ..###.. .#####."
.define DOTS_5 "....... ...#... ...###. ...#... ..###.. ...#... .#####."
.define DOTS_6 "....... ..###.. ..####. .##.##. .#####. .#####. ..###.."
PICTURE_ROW     = .strlen(DOTS_1)

.macro picture_row upper, lower
    .repeat PICTURE_ROW, n
        .if .strat(upper, n) = '#' && .strat(lower, n) = '#'
            .byte FULL_BLOCK
        .elseif .strat(upper, n) = '#'
            .byte UPPER_HALF
        .elseif .strat(lower, n) = '#'
            .byte LOWER_HALF
        .else
            .byte ' '
        .endif
    .endrepeat
.endmacro

pictures:
        picture_row DOTS_1, DOTS_2
        picture_row DOTS_3, DOTS_4
        picture_row DOTS_5, DOTS_6

        .bss
shown:          .res DIAGRAM_SIZE       ; what the screen has on each square
view:           .res 1          ; a place on the board as it is seen: 0 is at the top left
seen:           .res 1          ; the square that is there
rows_left:      .res 1
listed:         .res 1
used_from:      .res 1          ; the rows of the panel that the last reply has filled
used_to:        .res 1
        .code

; In: A = a view. Out: view, and seen = Y = its square. Keeps X.
look_at:
        sta view
        ldy bottom
        eor #RANK_BITS
        cpy #WHITE
        beq @seen
        eor #SQUARE_BITS
@seen:  sta seen
        tay
        rts

; These give the letter of the file and the digit of the rank of `seen`, in A. They keep X, Y.
file_letter:
        lda seen
        and #FILE_BITS
        clc
        adc #'a'
        rts

rank_digit:
        lda seen
        lsr
        lsr
        lsr
        lsr
        clc
        adc #'1'
        rts

; Prints the board on paper. Black's men have a star, for terminals without small letters.
; Changes A, X, Y.
print_board:
        jsr end_line
        jsr put_new_line
        lda #0
@square:
        jsr look_at
        lda view
        and #FILE_BITS
        bne @man
        jsr rank_digit
        jsr put
        jsr put_space
@man:   jsr put_space
        ldy seen
        jsr content_of
        pha
        and #BLACK
        beq @white
        lda #'*' - ' '
@white: ora #' '
        jsr put
        pla
        beq @empty
        jsr letter_of
        bne @put
@empty: lda seen
        jsr shade_of
        lda #'.'
        bcs @put
        lda #':'
@put:   jsr put
        lda view
        jsr next_square
        pha
        and #FILE_BITS
        bne @next
        jsr put_new_line
@next:  pla
        bpl @square
        say "  "
        ldx #0
@file:  say "  "
        txa
        jsr look_at
        jsr file_letter
        jsr put
        inx
        cpx #8
        bne @file
        jsr put_new_line
        jmp put_new_line

; Begins a line unless one has just begun. Keeps X, Y.
end_line:
        lda column
        ora word_size
        beq @done
        jmp put_new_line
@done:  rts

; Clears the screen, so that all of it is drawn again. Changes A, X, Y.
clear_screen:
        ldx #DIAGRAM_SIZE - 1
        lda #$FF
@square:
        sta shown,x
        dex
        bpl @square
        lda #MESSAGE_ROW
        sta used_from
        sta used_to
        jsr put_plain
        jsr put_escape
        lda #'2'
        jsr put_raw
        lda #'J'
        jmp put_raw

; Goes back to the screen's own colours. Keeps X, Y.
put_plain:
        jsr put_escape
        lda #'m'
        jmp put_raw

; Sends ESC and A. Keeps X, Y.
put_control:
        pha
        lda #ESC
        jsr put_raw
        pla
        jmp put_raw

; Brings the LEDs, and the screen if there is one, up to date. Changes A, X, Y.
show_position:
        jsr show_last_move
        bit has_screen
        bpl @done
        jsr flush_word
        lda #'7'                ; the terminal keeps the cursor's place
        jsr put_control
        lda row
        pha
        lda column
        pha
        jsr draw_squares
        jsr draw_record
        pla
        sta column
        pla
        sta row
        lda #'8'
        jmp put_control
@done:  rts

; Shows the last move, with CH for check, or the result. Changes A, X, Y.
show_last_move:
        ldx #3
        lda #$40
@dash:  sta leds,x
        dex
        bpl @dash
        ldx recorded
        beq @state
        lda record_from-1,x
        ldy record_to-1,x
        jsr show_move
@state: ldx in_check
        lda outcome
        beq @show
        ldx #4
        cmp #CHECKMATE
        bne @show
        dex
        lda side
        cmp #WHITE
        beq @show
        dex
@show:  lda @left,x
        sta leds+4
        lda @right,x
        sta leds+5
        rts
;                    CH   10   01   ==
@left:  .byte $00, $39, $06, $3F, $48
@right: .byte $00, $76, $3F, $06, $48

; Changes A, X, Y.
draw_squares:
        lda #0
@square:
        jsr look_at
        jsr content_of
        sta work
        ldx recorded
        beq @compare
        tya
        cmp record_from-1,x
        beq @mark
        eor record_to-1,x
        and #SQUARE_BITS
        bne @compare
@mark:  lda work
        ora #MARKED
        sta work
@compare:
        lda work
        ldx view
        cmp shown,x
        beq @next
        ldy shown,x
        sta shown,x
        iny
        bne @draw
        jsr label_rank
@draw:  jsr draw_square
@next:  lda view
        jsr next_square
        bpl @square
        jmp put_plain

; Out: A = the top row of `view`. Keeps X, Y.
top_row:
        lda view
        lsr
        lsr
        lsr
        lsr
        sta work
        asl
        sec
        adc work
        rts

; Numbers the rank, if `view` is at the left edge. Changes A, X.
label_rank:
        lda view
        and #FILE_BITS
        bne @done
        jsr put_plain
        jsr top_row
        adc #1
        ldx #1
        jsr put_cursor
        jsr rank_digit
        jmp put_raw
@done:  rts

; Draws what `shown` has for `view`. Changes A, X, Y.
draw_square:
        lda view
        and #FILE_BITS
        sta work
        asl
        asl
        asl
        sec
        sbc work
        tax
        inx
        inx
        jsr top_row
        jsr put_cursor
        jsr put_escape
        ldx view
        lda seen
        jsr shade_of
        lda shown,x
        and #MARKED
        beq @shade
        lda #43                 ; yellow
        bne @ground
@shade: lda #44 / 2             ; blue, or cyan
        adc #0
        asl
@ground:
        jsr put_small
        lda #';'
        jsr put_raw
        lda shown,x
        and #WHITE
        beq @black
        lda #97 - 30
@black: clc
        adc #30
        jsr put_small
        lda #'m'
        jsr put_raw
        lda shown,x
        and #KIND_BITS
        asl
        asl
        asl
        tay
        lda #SQUARE_HEIGHT
        sta rows_left
@row:   ldx #SQUARE_WIDTH
        dec rows_left
        bne @dots
        lda view                ; the bottom squares name their files in a corner
        cmp #LAST_RANK
        bcc @dots
        jsr file_letter
        bne @put
@dots:  lda pictures,y
@put:   jsr put_raw
        iny
        dex
        bne @dots
        lda rows_left
        beq @done
        tya
        clc
        adc #PICTURE_ROW - SQUARE_WIDTH
        tay
        jsr put_escape
        lda #'0' + SQUARE_WIDTH
        jsr put_raw
        lda #'D'                ; left
        jsr put_raw
        lda #'D'                ; down
        jsr put_control
        jmp @row
@done:  rts

; Writes the heading and the latest moves into the panel. Changes A, X, Y.
draw_record:
        lda #1
        jsr open_row
        say "KIM CHESS   level "
        lda level
        jsr put_byte
        jsr flush_word
        ldx #0                  ; `listed` is the ply of White's move in a row, and may begin at -1
        lda start+DIAGRAM_SIDE
        cmp #WHITE
        beq @first
        dex
@first: stx listed
@scroll:
        lda recorded
        sec
        sbc listed
        cmp #2 * LIST_ROWS + 1
        bcc @rows
        inc listed
        inc listed
        jmp @scroll
@rows:  lda #LIST_ROW
@row:   jsr open_row
        ldx listed
        inx
        cpx recorded
        beq @number
        bcs @next
@number:
        lda recorded
        beq @next
        txa
        jsr move_number
        jsr put_number
        lda #'.'
        jsr put
        ldx listed
        lda #5
        jsr @move
        inx
        lda #12
        jsr @move
@next:  inc listed
        inc listed
        lda row
        clc
        adc #1
        cmp #LIST_ROW + LIST_ROWS
        bne @row
        rts
@move:  sta work
        cpx recorded
        bcs @done
@pad:   jsr put_space
        lda column
        cmp work
        bcc @pad
        lda record_from,x
        jsr put_square
        lda record_to,x
        jsr put_square
        lda record_to,x
        and #OFF_BOARD
        beq @done
        jsr promoted_kind
        ora #BLACK
        jsr letter_of
        jsr put
@done:  jmp flush_word

; Makes room for the answer to a line. Changes A, X, Y.
begin_reply:
        bit has_screen
        bmi @screen
        jmp break_line
@screen:
        lda typed               ; its echo may have run over the board
        cmp #PANEL_WIDTH - 6
        bcc @wipe
        jsr clear_screen
@wipe:  lda #PROMPT_ROW
        jsr open_row
        lda used_from
        jsr wipe_rows
        lda used_from
        cmp #MESSAGE_ROW
        beq @open
        jsr draw_record
@open:  lda #MESSAGE_ROW
        sta used_from
        jmp open_row

; Clears the panel from row A to used_to. Changes A.
wipe_rows:
        jsr open_row
        lda row
        cmp used_to
        bcs @done
        adc #1
        bne wipe_rows
@done:  rts

; Gives the whole panel to a long answer. Changes A, X, Y.
begin_long_reply:
        bit has_screen
        bpl @done
        jsr draw_squares
        lda #MESSAGE_ROW
        sta used_to
        lda #1
        sta used_from
        jsr wipe_rows
        lda #1
        jmp open_row
@done:  rts

; Ends the answer, and asks for a line. Changes A, X, Y.
prompt: bit has_screen
        bmi @screen
        jsr end_line
        jmp @ask
@screen:
        jsr flush_word
        lda row
        sta used_to
        lda shown               ; a cleared screen
        bpl @row
        jsr show_position
@row:   lda #PROMPT_ROW
        jsr open_row
@ask:   lda outcome
        bne @over
        lda side
        jsr put_colour
@over:  say "> "
        rts
