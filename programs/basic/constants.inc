; Made by tools/basic_constants.py. A name stands for an offset from `constants`.

ROOT_HALF_BYTE = $35            ; the first byte of the mantissa of SQR(1/2)

constants:
ONE = <(* - constants)
        .byte $81, $00, $00, $00, $00   ; 1
MINUS_ONE = <(* - constants)
        .byte $81, $80, $00, $00, $00   ; -1
HALF = <(* - constants)
        .byte $80, $00, $00, $00, $00   ; 0.5
HALF_PI = <(* - constants)
        .byte $81, $49, $0F, $DA, $A2   ; 1.570796327
QUARTER_PI = <(* - constants)
        .byte $80, $49, $0F, $DA, $A2   ; 0.7853981634
TAN_ONE_EIGHTH = <(* - constants)
        .byte $7F, $54, $13, $CC, $D0   ; 0.4142135624
TAN_THREE_EIGHTHS = <(* - constants)
        .byte $82, $1A, $82, $79, $9A   ; 2.414213562
LOG_TWO_START = <(* - constants)
        .byte $80, $31, $72, $00, $00   ; 0.693145752
LOG_TWO_REST = <(* - constants)
        .byte $6D, $3F, $BE, $8E, $7C   ; 1.42860682e-06
TONE_STEP = <(* - constants)
        .byte $82, $1B, $58, $37, $38   ; 2.427259259
RIGHT_ANGLE_PARTS = <(* - constants)
        .byte $80, $22, $F9, $83, $6E   ; 0.6366197724
        .byte $81, $C9, $10, $00, $00   ; -1.570800781
        .byte $6F, $15, $70, $00, $00   ; 4.453584552e-06
        .byte $62, $6F, $4B, $9E, $E6   ; 8.705515696e-10
LOG_TWO_PARTS = <(* - constants)
        .byte $81, $38, $AA, $3B, $29   ; 1.442695041
        .byte $80, $B1, $70, $00, $00   ; -0.6931152344
        .byte $72, $86, $00, $00, $00   ; -3.19480896e-05
        .byte $64, $02, $E3, $08, $65   ; 1.9046543e-09
SINE_FIRST = <(* - constants)
        .byte $6E, $36, $DF, $04, $1C   ; 2.72499258e-06
        .byte $74, $D0, $09, $D3, $CA   ; -0.0001984008674
        .byte $7A, $08, $88, $86, $F8   ; 0.008333331875
SINE_LAST = <(* - constants)
        .byte $7E, $AA, $AA, $AA, $AA   ; -0.1666666666
COSINE_FIRST = <(* - constants)
        .byte $6B, $92, $3A, $70, $D5   ; -2.723714042e-07
        .byte $71, $50, $09, $4C, $6C   ; 2.479986219e-05
        .byte $77, $B6, $0B, $5D, $73   ; -0.001388888509
        .byte $7C, $2A, $AA, $AA, $A9   ; 0.04166666664
COSINE_LAST = <(* - constants)
        .byte $80, $80, $00, $00, $00   ; -0.5
ARCTANGENT_FIRST = <(* - constants)
        .byte $7C, $4E, $C5, $91, $A2   ; 0.05048138512
        .byte $7D, $B0, $A2, $24, $5F   ; -0.08624676145
        .byte $7D, $62, $BD, $D6, $97   ; 0.1107136502
        .byte $7E, $92, $45, $0B, $99   ; -0.1428415119
        .byte $7E, $4C, $CC, $BD, $8A   ; 0.1999997726
ARCTANGENT_LAST = <(* - constants)
        .byte $7F, $AA, $AA, $AA, $A6   ; -0.3333333328
ARTANH_FIRST = <(* - constants)
        .byte $7D, $6F, $19, $AF, $EC   ; 0.1167482132
        .byte $7E, $12, $2D, $33, $53   ; 0.1427505512
        .byte $7E, $4C, $CC, $F7, $CD   ; 0.2000006408
ARTANH_LAST = <(* - constants)
        .byte $7F, $2A, $AA, $AA, $A6   ; 0.3333333327
EXPONENTIAL_FIRST = <(* - constants)
        .byte $74, $50, $A8, $B4, $F0   ; 0.0001989927396
        .byte $77, $36, $BA, $98, $F5   ; 0.001394110843
        .byte $7A, $08, $88, $63, $1D   ; 0.008333298484
        .byte $7C, $2A, $AA, $56, $71   ; 0.0416663529
        .byte $7E, $2A, $AA, $AA, $B4   ; 0.1666666672
        .byte $80, $00, $00, $00, $14   ; 0.5000000047
EXPONENTIAL_LAST = <(* - constants)
        .byte $81, $00, $00, $00, $00   ; 1
