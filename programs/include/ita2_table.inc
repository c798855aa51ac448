; ITA2, the five-bit code of teleprinters, for the low six bits of an ASCII character.
; Bits 0-4 of an entry are the code; ITA2_FIGURE says that it belongs to the figures case.
; A space prints in either case. Define ITA2_SPACE_CASE to choose the one that it is sent in.

ITA2_FIGURE     = $20
ITA2_LF         = $02
ITA2_CR         = $08
ITA2_TO_FIGURES = $1B
ITA2_TO_LETTERS = $1F

.ifndef ITA2_SPACE_CASE
ITA2_SPACE_CASE = 0
.endif
ITA2_SPACE      = $04 | ITA2_SPACE_CASE

ita2_table:
        ;      @    A    B    C    D    E    F    G    H    I    J    K    L    M    N    O
        .byte $00, $03, $19, $0E, $09, $01, $0D, $1A, $14, $06, $0B, $0F, $12, $1C, $0C, $18
        ;      P    Q    R    S    T    U    V    W    X    Y    Z    [    \    ]    ^    _
        .byte $16, $17, $0A, $05, $10, $07, $1E, $13, $1D, $15, $11, $2D, $00, $3A, $00, $00
        ;     space        !    "    #    $    %           &    '
        .byte ITA2_SPACE, $34, $00, $29, $00, ITA2_SPACE, $31, $25
        ;      (    )    *    +    ,    -    .    /
        .byte $2F, $32, $39, $31, $2C, $23, $3C, $3D
        ;      0    1    2    3    4    5    6    7    8    9    :    ;
        .byte $36, $37, $33, $21, $2A, $30, $35, $27, $26, $38, $2E, $2B
        ;      <           =    >           ?
        .byte ITA2_SPACE, $3E, ITA2_SPACE, $39
