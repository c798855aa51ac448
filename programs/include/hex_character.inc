; In: A = a value, of which bits 0-3 count. Out: A = its hex digit in ASCII, 0-9 or A-F.
hex_character:
        and #$0F
        cmp #10
        bcc @digit
        adc #'A' - '0' - 10 - 1 ; the carry adds the last 1, and is then clear
@digit: adc #'0'
        rts
