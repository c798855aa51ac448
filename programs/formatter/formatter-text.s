; A text for the formatter.

        .rodata
        .byte "The KIM-1 has six digits, a keypad and one kilobyte of memory. "
        .byte "That is room enough for this text and for the program that sets it. "
        .byte "It takes as many words as fit on a line, counts the blanks that are missing, "
        .byte "and shares them out among the gaps, so that the right margin is as "
        .byte "straight as the left.", 0
