        .include "aim.inc"      ; the names of the AIM-65

        .org $0200

        