; Hex from the teletype. Unlike the monitor's GETBYT, these skip whatever is no digit.

; Out: A = a byte, from two digits. Changes Y and TEMP. Keeps X.
get_byte:
        jsr get_digit
        asl a
        asl a
        asl a
        asl a
        sta TEMP
        jsr get_digit
        ora TEMP
        rts

; Out: A = 0-15. Changes Y. Keeps X.
get_digit:
        jsr GETCH
        eor #'0'
        cmp #10
        bcc @done
        sbc #('A' ^ '0') - 10   ; A-F are still in a row
        cmp #10
        bcc get_digit
        cmp #16
        bcs get_digit
@done:  rts
