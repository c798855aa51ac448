        .include "sym.inc"      ; the names of the SYM-1

        .org $0200

        