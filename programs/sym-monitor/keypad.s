; The keypad, the display and the beeper.

KEY_SHIFT       = $FF
KEY_ASCII       = $FE
ALL_COLUMNS     = $7F
DIGITS          = 6
POINT           = $80
BEEP_HALF_WAVES = 224

; The characters of the keys: the four rows of each column, from PA0 on. 0 is none.
key_codes:
        .byte   "0123456789ABCDEF", CR, "->", KEY_SHIFT, "GRM", 0, CODE_L2, CODE_S2, 0, 0
SHIFTED         = * - key_codes
        .byte   CODE_U0, CODE_U0 + 1, CODE_U0 + 2, CODE_U0 + 3
        .byte   CODE_U0 + 4, CODE_U0 + 5, CODE_U0 + 6, CODE_U0 + 7
        .byte   "JV", KEY_ASCII, "BCDEF", CODE_SD, "+<", KEY_SHIFT
        .byte   CODE_LP, CODE_SP, 'W', 0, CODE_L1, CODE_S1, 0, 0

; Waits for a key and its release. Out: its character in A. Changes X and Y.
        entry GETKEY
        jsr     SAVER
        jsr     next_key
        cmp     #KEY_ASCII
        bne     @done
        jsr     next_key
        jsr     ASCNIB
        asl
        asl
        asl
        asl
        pha
        jsr     next_key
        jsr     ASCNIB
        and     #$0F
        tsx
        ora     STACK + 1,x
        inx
        txs
@done:  jmp     RESXAF

; The same for one key, or SHIFT and a key. Changes X and Y.
next_key:
        lda     #0
@again: sta     key_shift
@wait:  jsr     to_scan
        beq     @wait
        jsr     LRNKEY
        beq     @wait
        pha
        jsr     BEEP
@held:  jsr     SCAND
        bne     @held
        pla
        cmp     #KEY_SHIFT
        beq     @shift
        ldx     #0
        stx     key_shift
        rts
@shift: lda     #SHIFTED
        bne     @again

; Shifts A into the display, and shows it once.
        entry HDOUT
        jsr     OUTDSP
        jmp     scan_once

; Shows DISBUF once, and goes on as KEYQ. Changes X and Y.
        entry SCAND
        lda     #FOR_DISPLAY
        jsr     configure
        ldx     #DIGITS - 1
@digit: stx     PBDA
        lda     DISBUF,x
        sta     PADA
        ldy     #22
@glow:  dey
        bne     @glow
        sty     PADA
        dex
        bpl     @digit
        bmi     KEYQ

; Out: Z=0 if a key is down; its column's bit in A.
        entry KEYQ
        lda     #FOR_KEYS
        jsr     CONFIG
        jmp     read_columns

; In: A from KEYQ. Out: the key's character in A; 0 and Z=1 if it has gone. Changes X.
        entry LRNKEY
        ldx     #0
        and     #ALL_COLUMNS
        beq     @done
@column:
        lsr
        bcs     @rows
        inx
        inx
        inx
        inx
        bne     @column
@rows:  lda     #FOR_ROWS
        jsr     CONFIG
        lda     PADA
        asl
        lda     PBDA
        rol                     ; now each row has its own bit
        eor     #$FF
        and     #$0F
        beq     @done
@row:   lsr
        bcs     @found
        inx
        bne     @row
@found: txa
        clc
        adc     key_shift
        tax
        lda     key_codes,x
@done:  rts

; Out: as KEYQ, if the ports are set for it.
read_columns:
        lda     PADA
        eor     #$FF
        and     #ALL_COLUMNS
        rts

; Out: C=1 if a key is down. Changes A.
        entry KYSTAT
        jsr     KEYQ
        cmp     #1
        rts

; Sounds the beeper for 34 ms, with half-waves of 153 cycles.
        entry BEEP
        jsr     SAVER
        lda     #FOR_BEEPER
        jsr     configure
        ldx     #BEEP_HALF_WAVES
@half:  txa
        and     #1
        asl
        adc     #SELECT_BEEPER  ; or SELECT_NOTHING, with which it ends
        sta     PBDA
        ldy     #27
@wait:  dey
        bne     @wait
        dex
        bne     @half
        jmp     RESALL

scan_once:
        jsr     SAVER
        jsr     to_scan
        jmp     RESALL

; Sets the 6532's ports. In: A one of FOR_KEYS, FOR_ROWS, FOR_DISPLAY and FOR_BEEPER.
        entry CONFIG
        jsr     SAVER
        jsr     configure
        jmp     RESALL

; Waits for a key, and shows it. Out: its character in A.
        entry HKEY
        jsr     GETKEY

; Shifts the character in A into the display from the right. A comma lights the last point.
        falls_into OUTDSP
        jsr     SAVER
        and     #$7F
        cmp     #BELL
        bne     @visible
        jsr     BEEP
@visible:
        cmp     #CODE_SD
        bcc     @done
        cmp     #CODE_SD + CODE_COUNT
        bcs     @single
        tay
        lda     first_letters - CODE_SD,y
        jsr     show_character
        lda     second_letters - CODE_SD,y
@single:
        jsr     show_character
@done:  jmp     RESALL

; The same as CONFIG, but it changes A and X.
configure:
        lsr
        lsr
        and     #3
        tax
        lda     #SELECT_NOTHING
        sta     PBDA
        lda     #0
        sta     PADA
        lda     @directions_a,x
        sta     PADDA
        lda     @directions_b,x
        sta     PBDDA
        rts
@directions_a:
        .byte   $80, ALL_COLUMNS, $FF, $00
@directions_b:
        .byte   SERIAL_OUT | $07, SERIAL_OUT, SERIAL_OUT | $0F, SERIAL_OUT | $0F
