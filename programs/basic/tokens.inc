; The form of a stored line. src/files/basic_text.c reads it too, and tapes hold it, so a token
; keeps its number.
;
;     number (2 bytes), size of it all (2 bytes), tokens, 0, layout
;
; The tokens hold no spaces, so nothing has to skip any while the program runs. The layout has them
; for LIST: for each token, a 1 for each space before it and then a 0, from bit 7 down.
; A program ends with a line whose number is FFFF, and which holds END.

LINE_NUMBER     = 0
LINE_SIZE       = 2
LINE_CODE       = 4
NO_NUMBER       = $FF           ; the high byte of the number of that last line, and of a command
LINE_LIMIT      = 64000

; Constants. A single digit, a letter of a name, $, % and ( stand for themselves.
T_BYTE          = $01           ; 10 to 255
T_WORD          = $02           ; low byte, high byte
T_TARGET        = $03           ; a line's number, then its address; page 0 until that is known
T_REAL          = $04           ; a count, the value, and the text as it was typed
T_STRING        = $05           ; a count and the text

; Statements, in the order of `statements`.
T_REM           = $80           ; a count and the text
T_DATA          = $81           ; the same
T_GOTO          = $82           ; line numbers follow this and the next three
T_GOSUB         = $83
T_RUN           = $84
T_LIST          = $85
T_END           = $86
T_STOP          = $87
T_CONT          = $88
T_NEW           = $89
T_CLEAR         = $8A
T_LET           = $8B
T_IF            = $8C
T_ON            = $8D
T_RETURN        = $8E
T_FOR           = $8F
T_NEXT          = $90
T_PRINT         = $91
T_INPUT         = $92
T_GET           = $93
T_READ          = $94
T_RESTORE       = $95
T_DIM           = $96
T_DEF           = $97
T_POKE          = $98
T_WAIT          = $99
T_NULL          = $9A
T_SAVE          = $9B
T_LOAD          = $9C
T_WIDTH         = $9D
T_MONITOR       = $9E
T_LED           = $9F
T_DAC           = $A0
T_TONE          = $A1
T_SCREEN        = $A2
T_CLS           = $A3
T_PLOT          = $A4
T_LINE          = $A5
STATEMENTS_END  = $A6

; A line that has no room for T_REAL keeps such a number as text, with bit 7 in its first character.
T_NUMERAL       = '.' | $80
NUMERALS_END    = ('9' | $80) + 1

; Functions, in the order of `functions`. Those from T_LEFT on read their arguments themselves.
T_SGN           = $BA
T_INT           = $BB
T_ABS           = $BC
T_SQR           = $BD
T_RND           = $BE
T_LOG           = $BF
T_EXP           = $C0
T_COS           = $C1
T_SIN           = $C2
T_TAN           = $C3
T_ATN           = $C4
T_PEEK          = $C5
T_USR           = $C6
T_FRE           = $C7
T_POS           = $C8
T_LEN           = $C9
T_STR           = $CA
T_VAL           = $CB
T_ASC           = $CC
T_CHR           = $CD
T_LEFT          = $CE
T_RIGHT         = $CF
T_MID           = $D0
T_FN            = $D1
T_NOT           = $D2
T_KEY           = $D3
T_POINT         = $D4
FUNCTIONS_END   = $D5

; With bit 7 in all that can follow a name, one test finds the names of a single letter.
T_TAB           = $E0
T_SPC           = $E1
T_TO            = $E2
T_STEP          = $E3
T_THEN          = $E4
T_COLON         = $E5
T_COMMA         = $E6
T_SEMICOLON     = $E7
T_CLOSE         = $E8

; The outcomes of a comparison. A relation's token holds those that make it true.
GREATER         = 1
EQUAL           = 2
LESS            = 4

; Operators are the highest tokens, in the order in which they bind.
T_OR            = $EF
T_AND           = $F0
T_GREATER       = T_AND + GREATER
T_EQUAL         = T_AND + EQUAL
T_AT_LEAST      = T_AND + GREATER + EQUAL
T_LESS          = T_AND + LESS
T_UNEQUAL       = T_AND + LESS + GREATER
T_AT_MOST       = T_AND + LESS + EQUAL
T_PLUS          = $F7
T_MINUS         = $F8
T_TIMES         = $F9
T_DIVIDE        = $FA
T_POWER         = $FB
