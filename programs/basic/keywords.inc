; The words and signs of the language. Each is followed by its token, and a 0 ends those with one
; initial. A space stands for any number of spaces, or none. LIST prints the first spelling.
;
; The words that the old dialect lacks begin with @, which no listing has outside quotes. So they
; cannot turn up inside a name, or where two words were typed with no space between.

keywords:
words_at:
        .byte "@LED", T_LED, "@KEY", T_KEY, "@DAC", T_DAC, "@TONE", T_TONE, "@CLS", T_CLS
        .byte "@PLOT", T_PLOT, "@LINE", T_LINE, "@POINT", T_POINT, "@SCREEN", T_SCREEN
        .byte "@WIDTH", T_WIDTH, "@MONITOR", T_MONITOR, 0
words_a: .byte "AND", T_AND, "ABS", T_ABS, "ASC", T_ASC, "ATN", T_ATN, 0
words_c: .byte "CHR$", T_CHR, "COS", T_COS, "CLEAR", T_CLEAR, "CLR", T_CLEAR, "CONT", T_CONT, 0
words_d: .byte "DATA", T_DATA, "DIM", T_DIM, "DEF", T_DEF, 0
words_e: .byte "END", T_END, "EXP", T_EXP, 0
words_f: .byte "FOR", T_FOR, "FN", T_FN, "FRE", T_FRE, 0
words_g: .byte "GO TO", T_GOTO, "GO SUB", T_GOSUB, "GET", T_GET, 0
words_i: .byte "IF", T_IF, "INT", T_INT, "INPUT", T_INPUT, 0
words_l: .byte "LET", T_LET, "LEN", T_LEN, "LEFT$", T_LEFT, "LOG", T_LOG, "LIST", T_LIST
        .byte "LOAD", T_LOAD, 0
words_m: .byte "MID$", T_MID, 0
words_n: .byte "NEXT", T_NEXT, "NOT", T_NOT, "NEW", T_NEW, "NULL", T_NULL, 0
words_o: .byte "OR", T_OR, "ON", T_ON, 0
words_p: .byte "PRINT", T_PRINT, "PEEK", T_PEEK, "POKE", T_POKE, "POS", T_POS, 0
words_r: .byte "REM", T_REM, "RETURN", T_RETURN, "RND", T_RND, "READ", T_READ, "RIGHT$", T_RIGHT
        .byte "RESTORE", T_RESTORE, "RUN", T_RUN, 0
words_s: .byte "STEP", T_STEP, "SQR", T_SQR, "SIN", T_SIN, "SGN", T_SGN, "STR$", T_STR
        .byte "SPC (", T_SPC, "STOP", T_STOP, "SAVE", T_SAVE, 0
words_t: .byte "THEN", T_THEN, "TO", T_TO, "TAB (", T_TAB, "TAN", T_TAN, 0
words_u: .byte "USR", T_USR, 0
words_v: .byte "VAL", T_VAL, 0
words_w: .byte "WAIT", T_WAIT, 0
signs:  .byte ":", T_COLON, ")", T_CLOSE, ",", T_COMMA, ";", T_SEMICOLON
        .byte "+", T_PLUS, "-", T_MINUS, "*", T_TIMES, "/", T_DIVIDE, "^", T_POWER, "?", T_PRINT
        .byte "< =", T_AT_MOST, "< >", T_UNEQUAL, "> =", T_AT_LEAST, "> <", T_UNEQUAL
        .byte "= <", T_AT_MOST, "= >", T_AT_LEAST, "=", T_EQUAL, "<", T_LESS, ">", T_GREATER
no_words:
        .byte 0

; For the initials @ to Z, and then for all else.
word_groups:
        .word words_at, words_a, no_words, words_c, words_d, words_e, words_f, words_g, no_words
        .word words_i, no_words, no_words, words_l, words_m, words_n, words_o, words_p, no_words
        .word words_r, words_s, words_t, words_u, words_v, words_w, no_words, no_words, no_words
        .word signs
