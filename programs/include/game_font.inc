; Tiles for the digits, the capital letters and the space: eight lines of eight dots, from the top.

FONT_LETTERS    = 10
FONT_SPACE      = 36

font:
        .byte $7C, $C6, $C6, $C6, $C6, $C6, $7C, $00    ; 0
        .byte $30, $70, $30, $30, $30, $30, $7C, $00    ; 1
        .byte $FC, $06, $06, $7C, $C0, $C0, $FE, $00    ; 2
        .byte $FC, $06, $06, $7C, $06, $06, $FC, $00    ; 3
        .byte $C6, $C6, $C6, $7E, $06, $06, $06, $00    ; 4
        .byte $FE, $C0, $C0, $FC, $06, $06, $FC, $00    ; 5
        .byte $7C, $C0, $C0, $FC, $C6, $C6, $7C, $00    ; 6
        .byte $FE, $06, $06, $1C, $30, $30, $30, $00    ; 7
        .byte $7C, $C6, $C6, $7C, $C6, $C6, $7C, $00    ; 8
        .byte $7C, $C6, $C6, $7E, $06, $06, $7C, $00    ; 9
        .byte $7C, $C6, $C6, $FE, $C6, $C6, $C6, $00    ; A
        .byte $FC, $C6, $C6, $FC, $C6, $C6, $FC, $00    ; B
        .byte $7E, $C0, $C0, $C0, $C0, $C0, $7E, $00    ; C
        .byte $FC, $C6, $C6, $C6, $C6, $C6, $FC, $00    ; D
        .byte $FE, $C0, $C0, $FC, $C0, $C0, $FE, $00    ; E
        .byte $FE, $C0, $C0, $FC, $C0, $C0, $C0, $00    ; F
        .byte $7E, $C0, $C0, $CE, $C6, $C6, $7E, $00    ; G
        .byte $C6, $C6, $C6, $FE, $C6, $C6, $C6, $00    ; H
        .byte $FE, $30, $30, $30, $30, $30, $FE, $00    ; I
        .byte $06, $06, $06, $06, $06, $C6, $7C, $00    ; J
        .byte $C6, $CC, $D0, $F0, $DC, $CE, $C6, $00    ; K
        .byte $C0, $C0, $C0, $C0, $C0, $C0, $FE, $00    ; L
        .byte $C6, $EE, $FE, $D6, $C6, $C6, $C6, $00    ; M
        .byte $C6, $E6, $F6, $DE, $CE, $C6, $C6, $00    ; N
        .byte $7C, $C6, $C6, $C6, $C6, $C6, $7C, $00    ; O
        .byte $FC, $C6, $C6, $FC, $C0, $C0, $C0, $00    ; P
        .byte $7C, $C6, $C6, $C6, $D6, $CC, $76, $00    ; Q
        .byte $FC, $C6, $C6, $FC, $DC, $CE, $C6, $00    ; R
        .byte $7E, $C0, $C0, $7C, $06, $06, $FC, $00    ; S
        .byte $FE, $30, $30, $30, $30, $30, $30, $00    ; T
        .byte $C6, $C6, $C6, $C6, $C6, $C6, $7C, $00    ; U
        .byte $C6, $C6, $C6, $C6, $EE, $7C, $30, $00    ; V
        .byte $C6, $C6, $C6, $D6, $FE, $EE, $C6, $00    ; W
        .byte $C6, $EE, $7C, $30, $7C, $EE, $C6, $00    ; X
        .byte $C6, $C6, $EE, $7C, $30, $30, $30, $00    ; Y
        .byte $FE, $0E, $1C, $70, $E0, $C0, $FE, $00    ; Z
        .byte $00, $00, $00, $00, $00, $00, $00, $00    ; space
