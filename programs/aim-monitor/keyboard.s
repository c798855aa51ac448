; The keyboard; and in the room after it, what asks for a speed, a count or a file.

PRINT_KEY       = $01           ; in key_characters
CTRL_DOWN       = $10           ; in modifiers
SHIFT_DOWN      = $60
DEBOUNCE_PAGES  = 20            ; 5 ms

; Waits for a new key. Out: its character in A. Changes X and Y.
        entry GETKEY
        jsr     ROONEK
        tya
        beq     GETKEY
        sty     last_key
        lda     #DEBOUNCE_PAGES
        jsr     run_timer
        jsr     scan_keys
        cpy     last_key
        bne     GETKEY
        ldx     key_characters - 1,y
        beq     GETKEY
        lda     modifiers
        cpx     #PRINT_KEY
        beq     @print
        and     #SHIFT_DOWN
        beq     @plain
        txa
        cmp     #LF
        bne     @sign
        ldx     #'@'
@sign:  cmp     #','
        bcc     @plain
        cmp     #'0'
        beq     @plain
        cmp     #';' + 1
        bcs     @plain
        eor     #$10
        tax
@plain: cpx     #LF
        beq     @feed
        lda     modifiers
        and     #CTRL_DOWN
        cmp     #CTRL_DOWN
        txa
        bcc     @done
        and     #$3F
@done:  rts
@feed:  lda     #CR
        jsr     OUTPRI
        jmp     GETKEY
@print: and     #CTRL_DOWN
        bne     @switch
        jsr     print_display
        jmp     GETKEY
@switch:
        ldx     #PRIFLG - REGF
        jsr     switch_flag
        jmp     GETKEY

; Waits until the last key is let go, and scans once. Out: Y=0 if no key is down. Changes X.
        entry ROONEK
        jsr     scan_keys
        lda     last_key
        beq     @done
        cpy     last_key
        beq     ROONEK
        lda     #0
        sta     last_key
@done:  cpy     #0
        rts

; Out: Y = 1 + the place of a key in key_characters, or 0; `modifiers`. Changes X.
scan_keys:
        ldy     #0
        sty     modifiers
        sty     DRA2
        lda     DRB2
        cmp     #$FF
        beq     @done
        ldx     #7
@row:   lda     bit_masks,x
        eor     #$FF
        sta     DRA2
        lda     DRB2
        eor     #$FF
        lsr     a
        bcc     @keys
        pha
        lda     bit_masks,x
        and     #CTRL_DOWN | SHIFT_DOWN
        ora     modifiers
        sta     modifiers
        lda     bit_masks,x
        and     #CTRL_DOWN | SHIFT_DOWN
        cmp     #1
        pla
        bcc     @real           ; SPACE and RETURN share their column with CTRL and SHIFT
        clc
        bcc     @keys
@real:  sec
@keys:  rol     a
        beq     @next
        pha
        txa
        asl     a
        asl     a
        asl     a
        tay
        pla
@column:
        iny
        lsr     a
        bcc     @column
@next:  dex
        bpl     @row
        inx
        stx     DRA2
@done:  rts

bit_masks:
        .byte   $01, $02, $04, $08, $10, $20, $40, $80

key_characters:
        .byte   " ", 0, ".MBCZ", 0
        .byte   0, LF, "LJGDA", 0
        .byte   0, PRINT_KEY, "PIYRW", ESC
        .byte   CR, 0, "-OUTEQ"
        .byte   0, 0, ":97531"
        .byte   0, 0, "08642^"
        .byte   0, DEL, ";KHFS]"
        .byte   0, 0, "/,NVX["

; Times the start bit of a RUBOUT, and lets the rest of it pass. Keeps nothing.
measure_rubout:
        ldx     #$FF
        stx     T2L
@start: bit     DRB
        bvs     @start
        stx     T2H
@end:   bit     DRB
        bvc     @end
        ldy     T2L
        lda     T2H
        cpy     #4              ; the high byte was read four cycles later
        bcs     @whole
        adc     #1
@whole: eor     #$FF
        tax
        tya
        eor     #$FF
        cpx     #0
        bne     @slow
        cmp     #156            ; the loop is too coarse for 4800 and 9600 Bd
        lda     #104
        bcc     @slow
        lda     #208
@slow:  sec
        sbc     #72
        sta     CNTL30
        txa
        sbc     #0
        sta     CNTH30
        ldx     #9
@rest:  jsr     DELAY
        dex
        bne     @rest
        rts

; Prints / and reads `count`: two decimal digits, RETURN for one, . or a blank for no limit.
ask_count:
        jsr     PSL1
        jsr     REDOUT
        ldx     #1
        cmp     #CR
        beq     @done
        ldx     #NO_LIMIT
        eor     #'0'
        cmp     #10
        bcs     @done
        tax
        jsr     REDOUT
        eor     #'0'
        cmp     #10
        bcs     @done
        sta     count
        txa
        asl     a
        asl     a
        stx     packed
        adc     packed
        asl     a
        adc     count
        tax
@done:  stx     count
        rts

; Asks F= and T=, and stops that recorder. Out: `name`, `kim_id`, `recorder`. Keeps nothing.
ask_file:
        say     name_prompt
        ldy     #0
@read:  jsr     RDRUB
        cmp     #' ' + 1
        bcc     @end
        cpy     #NAME_LENGTH
        bcs     @long
        sta     name,y
        iny
        bne     @read
@long:  jsr     PSLS
        jmp     @read
@end:   ldx     #0
        stx     packed
@id:    lda     #' '
        dey
        bmi     @keep
        lda     name,x
        pha
        jsr     PACK
        pla
@keep:  sta     name,x
        inx
        cpx     #NAME_LENGTH
        bne     @id
        lda     packed
        sta     kim_id
        say     recorder_prompt
        jsr     REDOUT
        ldx     #RECORDER_1
        cmp     #'2'
        bne     @chosen
        ldx     #RECORDER_2
@chosen:
        stx     recorder
        jmp     stop_tape
