; Stricter than the monitor's PACK, which also takes the characters between 9 and A.
; In: A = a character. Out: for 0-9 and A-F, C is clear and A their value; else C is set.
hex_character_value:
        sec
        sbc #'0'
        cmp #10
        bcc @done
        sbc #'A' - '0'
        cmp #6
        bcs @done
        adc #10
@done:  rts
