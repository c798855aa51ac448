        .include "kim.inc"      ; the names of the KIM-1

        .org $0200

        