; The LEDs, the keypad and the DAC.

DIGIT_COUNT     = 6
SCAN_MS         = 4
DEFAULT_SHOW_MS = 20

; The segments for the characters from space to underscore.
font:   .byte $00, $06, $22, $7E, $6D, $52, $46, $20, $39, $0F, $63, $70, $0C, $40, $08, $52
        .byte $3F, $06, $5B, $4F, $66, $6D, $7D, $07, $7F, $6F, $09, $0D, $58, $48, $4C, $53
        .byte $5F, $77, $7C, $39, $5E, $79, $71, $3D, $76, $30, $1E, $75, $38, $55, $54, $5C
        .byte $73, $67, $50, $6D, $78, $3E, $1C, $6A, $49, $6E, $5B, $39, $64, $0F, $23, $08

; Reads ", milliseconds". Out: `count`.
take_duration:
        jsr next_integer
        lda acc+2
        sta count
        lda acc+1
        sta count+1
        bmi @negative
        rts
@negative:
        jmp illegal_quantity

; A string begins at the left, and a number ends at the right. The LEDs are lit only meanwhile.
do_led: jsr expression
        jsr push_acc
        lda #DEFAULT_SHOW_MS
        sta count
        lda #0
        sta count+1
        jsr at_statement_end
        beq @text
        jsr take_duration
@text:  jsr pop_arg
        jsr arg_to_acc
        sty cursor
        ldy #0
        lda acc
        cmp #TAG_STRING
        beq @patterns
        jsr format_number
        lda acc+1
        sec
        sbc #DIGIT_COUNT
        tay                     ; negative for blanks before it
        bcc @patterns
        ldy #0
        lda number_text
        cmp #'-'
        beq @patterns
        lda acc+1
        cmp #DIGIT_COUNT + 1
        bcc @patterns
        iny                     ; the space gives way to a sixth digit
@patterns:
        ldx #0
@digit: lda #' '
        cpy acc+1
        bcs @pattern
        lda (acc+2),y
@pattern:
        jsr segments_of
        sta segments,x
        iny
        inx
        cpx #DIGIT_COUNT
        bne @digit
@scan:  jsr scan_digits
        jsr check_break
        bpl @done
        sec
        lda count
        sbc #SCAN_MS
        sta count
        lda count+1
        sbc #0
        sta count+1
        bcc @done
        ora count
        bne @scan
@done:  jmp done_at_cursor

; Out: A = the segments for character A. From 128 on, a character is its own pattern.
segments_of:
        cmp #$80
        bcs @done
        cmp #$60
        bcc @index
        sbc #$20
@index: sec
        sbc #' '
        bcc @dark
        stx saved_x
        tax
        lda font,x
        ldx saved_x
@done:  rts
@dark:  lda #0
        rts

; Lights each digit once. Changes A, X and Y.
scan_digits:
        lda #SEGMENTS_OUT
        sta SADD
        ldx #DIGIT_1
        ldy #0
@digit: sty TEMP
        lda segments,y
        jsr CONVD_PATTERN
        iny
        cpy #DIGIT_COUNT
        bne @digit
        lda #0
        sta SAD
        jsr rest_port
        lda #0
        sta SADD
        rts

fn_key: sty cursor
        jsr GETKEY
        tax
        jsr rest_port
        ldy cursor
        txa
        cmp #KEY_NONE
        bcs @none
        jmp set_byte
@none:  jmp set_minus_one

do_dac: jsr byte_expression
        sta PAD
        lda #$FF
        sta PADD
        jmp statement_done

; A triangle wave from a phase of 16 bits. It begins and ends in the middle of the DAC's range.
; A millisecond is TONE_SAMPLES samples of 36 cycles, and 28 cycles for the counting.
TONE_SAMPLES    = 27
phase           := work
do_tone:
        jsr number_expression
        sty cursor
        ldx #TONE_STEP
        jsr times_constant
        ldx #HALF
        jsr add_constant
        jsr to_integer
        jsr push_acc
        ldy cursor
        jsr take_duration
        jsr pop_arg
        lda #$40
        sta phase+1
        asl a
        sta PAD
        lda #$FF
        sta PADD
        jsr play_tone
        lda #$80
        sta PAD
        jmp statement_done

; Plays for `count` ms, with the step in arg+1 (high) and arg+2. Keeps Y. Changes A and X.
play_tone:
        sec
        lda count
        sbc #1
        sta count
        lda count+1
        sbc #0
        sta count+1
        eor no_break            ; bit 7 stays set while there is time and no break
        bpl @done
        ldx #TONE_SAMPLES
@sample:
        clc
        lda phase
        adc arg+2
        sta phase
        lda phase+1
        adc arg+1
        sta phase+1
        asl a
        bcs @falling
        bcc @output             ; always, and as slow as the other way
@falling:
        eor #$FF
@output:
        sta PAD
        dex
        bne @sample
        beq play_tone           ; always
@done:  rts
        .assert >play_tone = >*, error, "a branch across a page would lower the pitch"
