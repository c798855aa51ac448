; The teletype: printing, keys, the break, and typing a line.
;
; The KIM has no UART, so a key is noticed only if the line is looked at while it is low. BASIC
; looks before each statement, and has its own receiver, which allows for the time since that look.

CTRL_C          = $03
TAB             = $09
CTRL_U          = $15
RUBOUT          = $7F

; Values of SBD. They select neither a digit nor a row of keys.
PORT_LISTENING  = $15
PORT_NO_ECHO    = $14
PORT_DEAF       = $35

; Starts a new line unless one has just begun. Changes A.
finish_line:
        lda column
        beq printed

; Starts a new line. Changes A.
print_newline:
        lda #CR
        jsr print_char
print_line_feed:
        lda #LF
        jsr send_char
        lda nulls
@null:  beq printed
        pha
        lda #0
        jsr send_char
        pla
        sec
        sbc #1
        jmp @null

print_space:
        lda #' '

; Prints A, on a new line if this one is full. Changes A.
print_char:
        cmp #' '
        bcs @visible
        cmp #CR
        bne send_char
        lda #0
        sta column
        lda #CR
        bne send_char           ; always
@visible:
        pha
        lda width
        beq @fits
        lda column
        cmp width
        bcc @fits
        jsr print_newline
@fits:  pla
        inc column

; Sends A, and takes no note of it. Changes A.
send_char:
        sty saved_y
        jsr OUTCH
        ldy saved_y
printed:
        rts

; Prints the text that follows the JSR, up to a 0. Changes A, Y and `source`.
print_inline:
        pla
        sta source
        pla
        sta source+1
        jsr print_after_source
        tya
        clc
        adc source
        tay
        lda source+1
        adc #0
        pha
        tya
        pha
        rts

; Prints from `source` + 1 up to a 0. Out: Y = the offset of that. Changes A.
print_after_source:
        ldy #1
@next:  lda (source),y
        beq printed
        jsr print_char
        iny
        bne @next               ; always

; The NMI handler.
stop_key:
        lsr no_break
        bit on_tape
        bmi @at_once
        rti
@at_once:
        jmp abandon_tape

; Looks for a key. Out: N clear if a break is wanted. Keeps Y. Changes A and X.
check_break:
        lda SAD
        and no_break
        bpl attend
        rts

; For when a look has found the line low or a break wanted. A key is received without its echo and
; kept for later. One that was noticed too late ends in the 1s of the idle line; it counts as a
; break, unless the program asks for keys with GET.
; Out: N clear if a break is wanted. Keeps Y. Changes A and X.
attend: bit no_break
        bpl @done
        sty saved_y
        lda #PORT_NO_ECHO
        sta SBD
        jsr receive
        jsr DEHALF
        ldy saved_y
        lda CHAR
        bpl @whole
        bit uses_get
        bmi @listen
        bpl @break              ; always
@whole: jsr is_break_key
        beq @break
        ldx ahead_count
        sta ahead,x
        inc ahead_count
        cpx #AHEAD_SIZE - 1
        bcc @listen
        lda #PORT_DEAF
        sta port_at_rest
        bne @listen             ; always
@break: lsr no_break
@listen:
        jsr rest_port
@done:  bit no_break
        rts

; Out: Z set if A is Ctrl-C, Escape, or what a terminal's BREAK key gives. Keeps A.
is_break_key:
        cmp #CTRL_C
        beq @done
        cmp #ESC
        beq @done
        cmp #0
@done:  rts

; Drops the keys that were typed ahead. Changes A.
forget_keys:
        lda #0
        sta ahead_count
listen: lda #PORT_LISTENING
        sta port_at_rest
rest_port:
        lda port_at_rest
        sta SBD
        rts

; Receives the character whose start bit was seen 15 to 35 cycles ago, and returns in its stop bit.
; Half a bit is 32 + 7 * N cycles, and DELAY lacks 22 of a whole one.
; Out: CHAR. Changes A, X and Y.
receive:
        ldy CNTL30
        ldx CNTH30
@half:  cpy #1
        dey
        bcs @half
        dex
        bpl @half
        ldx #8
@bit:   jsr DELAY
        lda SAD
        asl a
        ror CHAR
        nop
        nop
        nop
        dex
        bne @bit
        jmp DELAY

; Takes the oldest key that was typed ahead; there must be one. Out: A. Changes X.
take_key_ahead:
        lda ahead
        pha
        ldx #0
@move:  lda ahead+1,x
        sta ahead,x
        inx
        cpx ahead_count
        bcc @move
        dec ahead_count
        jsr listen
        pla
        rts

; Waits for a key, which is echoed. Out: A; Ctrl-C for the ST key. Changes X and Y.
read_key:
        lda ahead_count
        beq @wait
        jsr take_key_ahead
        pha
        jsr send_char
        pla
        rts
@wait:  lda SAD
        and no_break
        bmi @wait
        bit no_break
        bpl @stopped
        jsr receive
        lda CHAR
        and #$7F
        rts
@stopped:
        lda #CTRL_C
        rts

; Reads a line to `input`, ends it with a 0, and starts a new one on the paper.
; Out: `input_length`; C set after a break. Changes A, X and Y.
read_line:
        lda #0
        sta input_length
        sta count               ; not 0 once a character has found no room
@key:   jsr read_key
        ldy last_key
        sta last_key
        ldx input_length
        cmp #RUBOUT
        beq @rubout
        cmp #' '
        bcc @control
@store: sta input,x
        inx
        beq @full
        stx input_length
        bne @key                ; always
@full:  dex
        stx count
        bne @key                ; always

@control:
        cmp #CR
        beq @return
        cmp #LF
        beq @line_feed
        cmp #BS
        beq @erase
        cmp #CTRL_U
        beq @again
        cmp #TAB
        beq @tab
        tay
        beq @key                ; a paper tape has NULs between its lines
        jsr is_break_key
        bne @key
        jsr print_newline
        sec
        rts
@tab:   lda #' '
        bne @store              ; always
@again: jsr print_newline
        jmp read_line

@rubout:
        lda #BS
        jsr send_char
@erase: txa                     ; the echo has moved back already
        bne @wipe
        lda column
        beq @key
        lda #' '
        bne @send               ; always
@wipe:  dec input_length
        lda #' '
        jsr send_char
        lda #BS
@send:  jsr send_char
        jmp @key

@line_feed:
        cpy #CR
        beq @key
        lda #CR
        jsr send_char
        jmp @end
@return:
        jsr print_line_feed
@end:   lda #0
        sta column
        sta input,x
        lda count
        bne @too_long
        clc
        rts
@too_long:
        jmp line_too_long
