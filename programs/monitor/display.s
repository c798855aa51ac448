; The LEDs and the key matrix. Programs keep time by these routines, so their cycles are fixed; the
; counts include the caller's JSR.

KEYS_IN_A_ROW   = 7
X_FOR_NO_KEY    = $27           ; what programs find in X after GETKEY

; Looks for any key, in 78 cycles. Needs SADD = 0. Keeps C and V.
; Out: A = a bit for each column with a key down, with N and Z; X = Y = SBD = 7.
        entry AK
        lda #ALL_COLUMNS
        ldx #SELECT_ROW_2
@row:   stx SBD
        nop
        and SAD
        dex
        dex
        bpl @row
        same_page @row
        ldx #SELECT_JUMPER
        ldy #SELECT_JUMPER
        stx SBD
        nop
        eor #ALL_COLUMNS
        rts

; Copies the open cell to INH, then as SCANDS.
        entry SCAND
        ldy #0
        lda (POINTL),y
        sta INH

; Shows POINTH, POINTL and INH once, in 4237 cycles. Out: as AK. Changes C, TEMP and SAD.
        falls_into SCANDS
        lda #SEGMENTS_OUT
        sta SADD
        ldy #3
        ldx #DIGIT_1

; The same for Y bytes, from INL+Y down, starting at digit X. Needs SADD = SEGMENTS_OUT.
        falls_into SCAND_PART
        lda INL,y
        lsr a
        lsr a
        lsr a
        lsr a
        jsr CONVD
        lda INL,y
        and #$0F
        jsr CONVD
        dey
        bne SCAND_PART

; Writes X to SBD, then as KEYIN.
        falls_into KEYIN_SELECT
        stx SBD

; Lets go of the segment lines, then as AK.
        falls_into KEYIN
        lda #0
        sta SADD
        jmp AK

; Shows hex digit A as CONVD_PATTERN does, but keeps Y. Out: A = its segments. Changes TEMP.
        entry CONVD
        sty TEMP
        tay
        lda TABLE,y

; Lights segments A at digit X, takes 669 cycles and leaves them lit. Needs SADD = SEGMENTS_OUT.
; Out: X selects the next digit; Y = TEMP, with N and Z.
        falls_into CONVD_PATTERN
        ldy #0
        sty SAD                 ; or the new digit would glimmer with the old one's segments
        stx SBD
        sta SAD
        inx
        inx
        ldy #127
@glow:  dey
        bne @glow
        ldy TEMP
        rts

; Opens the next cell. Out: N and Z of the last byte changed.
        entry INCPT
        inc POINTL
        bne @done
        inc POINTH
@done:  rts

; Finds the lowest key that is down; 162 cycles if there is none. Needs SADD = 0.
; Out: A = its code, in BCD if the decimal flag is set, and Z set; or KEY_NONE and Z clear. SBD = 7.
; No key: X = $27, Y = 7, C set. A key: X = 0, Y = its column; C set in row 0, else C and V clear.
        entry GETKEY
        ldx #<(SELECT_ROW_0 - 2)
@row:   inx
        cpx #SELECT_ROW_2 + 1
        beq @none
        nop
        jsr read_key_row
        beq @row
        jsr before_first_column
        bmi @first              ; always
@column:                        ; 9 cycles a column
        nop
@first: iny
        asl a
        bcc @column
        tya
@add_row:                       ; with the search, 58 cycles a row
        dex
        dex
        bmi @done
        clc
        adc #KEYS_IN_A_ROW      ; this is what makes the code BCD in decimal mode
        bcc @add_row            ; always
@none:  lda #KEY_NONE
        ldx #X_FOR_NO_KEY - 1
@done:  inx                     ; X was FF if a key is down
        rts
