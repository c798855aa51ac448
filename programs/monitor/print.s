; Printing numbers and messages. All of these change what OUTCH does.

; Prints POINTH and POINTL and adds both to the checksum. Out: as CHK. Changes TEMP.
        entry PRTPNT
        lda POINTH
        jsr PRTBYT              ; not print_summed_byte: that would take two more bytes of stack
        jsr CHK
        lda POINTL

; Prints A and adds it to the checksum. Out: as CHK. Changes TEMP.
print_summed_byte:
        jsr PRTBYT
        jmp CHK

; Prints CR, LF and six NULs, which give a carriage time to return. Out: X = FF, with N and Z.
        entry CRLF
        ldx #MESSAGE_NEW_LINE

; Prints `messages` from index X down. Out: X = FF, with N and Z.
        falls_into PRTST
        lda messages,x
        jsr OUTCH
        dex
        bpl PRTST
        rts

; Prints A as two hex digits. Out: A kept, with N and Z. Changes TEMP.
        entry PRTBYT
        sta TEMP
        lsr a
        lsr a
        lsr a
        lsr a
        jsr HEXTA
        lda TEMP
        jsr HEXTA
        lda TEMP
        rts

; Prints the low digit of A.
        entry HEXTA
        and #$0F
        ora #'0'
        cmp #'9' + 1
        bcc OUTCH
        adc #'A' - ('9' + 1) - 1
        bne OUTCH               ; always
