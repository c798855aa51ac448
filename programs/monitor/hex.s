; Hex input and the paper-tape checksum.

; Adds A to the checksum. Out: A = CHKHI, with N and Z; C = carry out. Changes V.
        entry CHK
        clc
        adc CHKSUM
        sta CHKSUM
        lda #0
        adc CHKHI
        sta CHKHI
        rts

; Reads two characters and PACKs each. Out: A = INL, with N and Z; Y = 0 if the second was a digit,
; else FF. Changes what GETCH does.
        entry GETBYT
        jsr GETCH
        jsr PACK
        jsr GETCH
pack_last_digit:
        jsr PACK
        lda INL
        rts

; Shifts hex character A into INL/INH. Out: A = Y = 0 and Z set; for any other character A and Y
; kept and Z clear, except that 'G' sets Z too. Changes N, C and V.
        entry PACK
        cmp #'0'
        bcc @done
        cmp #'F' + 1
        bcs @done
        cmp #'@'
        bcc @digit
        sbc #'A' - ('9' + 1)
@digit: asl a
        asl a
        asl a
        asl a
        ldy #4
@shift: asl a
        rol INL
        rol INH
        dey
        bne @shift
@done:  rts

; A part of GETKEY, which needs the time that the call takes. Out: Y = FF, with N and Z.
before_first_column:
        ldy #$FF
        rts

; Opens the cell that INL/INH names. Changes A.
        entry OPEN
        lda INL
        sta POINTL
        lda INH
        sta POINTH
        rts
