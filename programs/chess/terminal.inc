; The teletype and the LEDs: reading a line, and printing words so that none is split.

PAPER_WIDTH     = 71
PANEL_COLUMN    = 60            ; on a screen, all words go into a panel beside the board
PANEL_WIDTH     = 20
PROMPT_ROW      = 23
RUBOUT          = $7F
NEW_LINE        = '|'           ; in a text
DIGIT_POLLS     = 60

        .bss
line:           .res LINE_LIMIT + 1
typed:          .res 1          ; characters echoed for the line
at:             .res 1          ; how far it has been read
word:           .res PANEL_WIDTH
word_size:      .res 1
column:         .res 1
row:            .res 1
number:         .res 4
kept_x:         .res 1
kept_y:         .res 1
        .code

digit_selects:  .byte DIGIT_1, DIGIT_2, DIGIT_3, DIGIT_4, DIGIT_5, DIGIT_6
following:      .byte 1, 2, 3, 4, 5, 0
file_segments:  .byte $77, $7C, $39, $5E, $79, $71, $3D, $76

; Changes A, Y.
light_next_digit:
        ldy digit
        lda following,y
        sta digit
        lda #0
        sta SAD
        lda digit_selects,y
        sta SBD
        lda leds,y
        sta SAD
        rts

; Changes A.
darken_leds:
        lda #0
        sta SAD
        rts

; Puts the move from A to Y on the four left digits. Changes A, X, Y.
show_move:
        ldx #0
        sty work
        jsr @square
        lda work
@square:
        pha
        and #FILE_BITS
        tay
        lda file_segments,y
        sta leds,x
        pla
        and #RANK_BITS
        lsr
        lsr
        lsr
        lsr
        tay
        lda TABLE+1,y
        sta leds+1,x
        inx
        inx
        rts

; Shows the best move so far, and the depth as "d3". Changes A, X, Y.
show_thought:
        lda TABLE+$D
        sta leds+4
        lda last_ply
        cmp #15
        bcc @depth
        lda #15
@depth: tay
        lda TABLE,y
        sta leds+5
        lda lists_from
        ldy lists_to
        jmp show_move

; Waits for a character with the LEDs lit, which GETCH cannot do. At 9600 Bd a bit lasts 104 cycles,
; so the line is looked at between the steps of changing the digit too. The wait stirs the seed.
; Out: A = the character. Changes X, Y.
get_character:
        ldy digit
        bit SAD
        bpl @start
        lda following,y
        sta digit
        bit SAD
        bpl @start
        lda #0
        sta SAD
        bit SAD
        bpl @start
        lda digit_selects,y
        sta SBD
        bit SAD
        bpl @start
        lda leds,y
        sta SAD
        ldx #DIGIT_POLLS
@poll:  bit SAD
        bpl @start
        inc seed
        dex
        bne @poll
        bit SAD
        bmi get_character
@start: jsr DEHALF
        ldx #8
@bit:   jsr DELAY               ; a bit's time, less the 22 cycles of this loop
        lda SAD
        asl
        ror CHAR
        nop
        nop
        nop
        dex
        bne @bit
        jsr darken_leds
        jsr DEHALF
        jsr random
        lda CHAR
        and #$7F
        rts

; Reads a line, which Backspace or RUBOUT corrects. The hardware echoes it.
; Out: line, ended by 0; at = 0; carry set if it was too long. Changes A, X, Y.
read_line:
        lda #0
        sta at
        sta typed
@key:   jsr get_character
        ldx at
        cmp #CR
        beq @end
        cmp #BS
        beq @erase
        cmp #RUBOUT
        beq @rubout
        cmp #' '
        bcc @key
        cpx #LINE_LIMIT
        bcs @key
        sta line,x
        inc at
        cpx typed
        bcc @key
        inc typed
        bne @key
@rubout:
        lda #BS
        jsr put_raw
@erase: lda #' '
        jsr put_raw
        txa
        beq @key
        dec at
        lda #BS
        jsr put_raw
        jmp @key
@end:   lda #0
        sta line,x
        sta at
        cpx #LINE_LIMIT
        rts

; Sends A as it is. Keeps X, Y.
put_raw:
        sty kept_y
        jsr OUTCH
        ldy kept_y
        rts

; Sends ESC and [. Keeps X, Y.
put_escape:
        lda #ESC
        jsr put_raw
        lda #'['
        bne put_raw

; Sends A, which is below 100, in decimal. Keeps X, Y.
put_small:
        cmp #10
        bcc @units
        stx kept_x
        ldx #'0'
@tens:  inx
        sbc #10
        cmp #10
        bcs @tens
        pha
        txa
        jsr put_raw
        ldx kept_x
        pla
@units: ora #'0'
        bne put_raw

; Puts the screen's cursor in row A and column X, both from 1. Keeps X, Y.
put_cursor:
        pha
        jsr put_escape
        pla
        jsr put_small
        lda #';'
        jsr put_raw
        txa
        jsr put_small
        lda #'H'
        bne put_raw

; Goes to row A of the panel, and clears it. Keeps X, Y.
open_row:
        sta row
        txa
        pha
        lda row
        ldx #PANEL_COLUMN
        jsr put_cursor
        pla
        tax
        lda #0
        sta column
        jsr put_escape
        lda #'K'
        bne put_raw

; Begins a line. What would not fit the panel goes over its last row. Keeps X, Y.
break_line:
        bit has_screen
        bpl @paper
        lda row
        cmp #PROMPT_ROW - 1
        bcs open_row
        adc #1
        bne open_row
@paper: lda #0
        sta column
        lda #CR
        jsr put_raw
        lda #LF
        jmp put_raw

; Prints the word that has been gathered, on a new line if need be. Keeps X, Y.
flush_word:
        txa
        pha
        lda word_size
        beq @done
        clc
        adc column
        ldx #PAPER_WIDTH + 1
        bit has_screen
        bpl @fit
        ldx #PANEL_WIDTH + 1
@fit:   stx kept_x
        cmp kept_x
        bcc @print
        jsr break_line
@print: ldx #0
@letter:
        lda word,x
        jsr put_raw
        inc column
        inx
        dec word_size
        bne @letter
@done:  pla
        tax
        rts

; These print a line's end, a space, and the character A. They keep X and Y.
put_new_line:
        jsr flush_word
        jmp break_line

put_space:
        jsr flush_word
        bit has_screen
        bpl @room
        lda column
        cmp #PANEL_WIDTH
        bcc @room
        rts
@room:  inc column
        lda #' '
        jmp put_raw

put:    cmp #' '
        beq put_space
        cmp #NEW_LINE
        beq put_new_line
        stx kept_x
        ldx word_size
        sta word,x
        inx
        stx word_size
        cpx #PANEL_WIDTH
        ldx kept_x
        bcs flush_word
        rts

; Prints the text at `text`, and leaves that at its closing 0. Keeps X. Changes A, Y.
put_text:
        ldy #0
@letter:
        lda (text),y
        beq @done
        jsr put
        inc text
        bne @letter
        inc text+1
        bne @letter
@done:  rts

; Prints the text that follows the call, and goes on after it. Keeps X. Changes A, Y.
say_inline:
        pla
        tay
        pla
        jsr put_following
        lda text+1
        pha
        lda text
        pha
        rts

; The same, but it returns from its caller, with the carry set.
refuse_inline:
        pla
        tay
        pla
        jsr put_following
        sec
        rts

; Prints the text after the address in A, high, and Y. Keeps X.
put_following:
        iny
        sty text
        bne @page
        clc
        adc #1
@page:  sta text+1
        jmp put_text

; Prints text X of those that follow the call, counted from 0, and returns from its caller.
say_one_of:
        pla
        sta text
        pla
        sta text+1
        ldy #0
        inx
@text:  dex
        beq @found
@skip:  inc text
        bne @test
        inc text+1
@test:  lda (text),y
        bne @skip
        beq @text
@found: ldy text
        lda text+1
        jmp put_following

; Out: number = A. Keeps A, X. Changes Y.
set_number:
        sta number
        ldy #0
        sty number+1
        sty number+2
        sty number+3
        rts

; Prints A, or with put_number `number`, in decimal. Keeps X. Changes A, Y, number.
put_byte:
        jsr set_number
put_number:
        ldy #32
        lda #0
@bit:   asl number
        rol number+1
        rol number+2
        rol number+3
        rol
        cmp #10
        bcc @next
        sbc #10
        inc number
@next:  dey
        bne @bit
        pha
        lda number
        ora number+1
        ora number+2
        ora number+3
        beq @digit
        jsr put_number
@digit: pla
        ora #'0'
        jmp put

; Prints square A. Keeps X, Y.
put_square:
        pha
        and #FILE_BITS
        clc
        adc #'a'
        jsr put
        pla
        and #RANK_BITS
        lsr
        lsr
        lsr
        lsr
        adc #'1'
        jmp put

; Prints the move in hand, which has not been made yet. Changes A, X, Y.
put_move:
        lda from
        jsr put_square
        lda coded_to
        jsr put_square
        ldy from
        jsr content_of
        and #KIND_BITS
        cmp #PAWN
        bne @done
        lda coded_to
        jsr is_end_rank
        bne @done
        lda coded_to
        jsr promoted_kind
        ora #BLACK
        jsr letter_of
        jmp put
@done:  rts

letters:        .byte ".PNBRQK"

; In: A = a colour and a kind. Out: A = its letter, a capital for White. Keeps X. Changes Y.
letter_of:
        pha
        and #KIND_BITS
        tay
        pla
        and #BLACK              ; which is also the bit of a small letter
        ora letters,y
        rts

; Prints the name of colour A. Changes A, X, Y.
put_colour:
        cmp #BLACK
        lda #0
        rol
        tax
        jsr say_one_of
        .byte "White", 0, "Black", 0
