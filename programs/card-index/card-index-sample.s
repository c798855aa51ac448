; Made-up cards for the card index: a stock of parts.

        .include "ascii.inc"

        .rodata
        .byte CR
        .byte "6502 PROCESSOR, 2 LEFT, DRAWER 1", CR
        .byte "2102 RAM 1K X 1, 16 LEFT, DRAWER 2", CR
        .byte "2114 RAM 1K X 4, 8 LEFT, DRAWER 2", CR
        .byte "2708 EPROM 1K X 8, 3 LEFT, DRAWER 2", CR
        .byte "555 TIMER, 12 LEFT, DRAWER 3", CR
        .byte "LED RED 5 MM, 40 LEFT, DRAWER 4", CR
        .byte "CRYSTAL 1 MHZ, 1 LEFT, DRAWER 1", CR
        .byte ">", 0
