; The addition that the lesson keys in. It leaves 2 + 3 in the cell 0010.

        .zeropage
sum:    .res 1

        .code
add:    clc                     ; 18      ADC adds the carry too, so clear it
        lda #2                  ; A9 02   the accumulator is now 2
        adc #3                  ; 69 03   and now 5
        sta sum                 ; 85 10
        brk                     ; 00      back to the monitor, if 17FE/17FF hold 00 1C
