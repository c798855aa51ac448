; 64tass: lists, strings and encodings.
        *= $0200
targets = (one, two) - 1
others  = one, two
GREET   = "hi"
        lda #len(targets)
        lda #~$80
        ldx #<others[1]
        ldy #GREET[-1]
one     .byte <targets, >targets
two     .word others
        .byte <(one, two), range(3), range(9, 0, -4) * 2
        .text "-" x 3, GREET .. "!", [1, 2] x 2
        .fill 5, [1, 2]
        .for c in "ab"
        .byte c + 1
        .next
        .for n in 3, 5
        .byte n
        .next
        .enc "mine"
        .cdef " ~", 32
        .edef "\n", [13, 10], "{bell}", 7
        .null "a\n{bell}"
        .enc "none"
        .text "a\n"
        .enc "upper"
        .cdef "az", $41
        .text "abc"
        lda #"z"
        .enc "mine"
        .text "a\n"
