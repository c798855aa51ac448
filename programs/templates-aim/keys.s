; Shows the code of each key. F5 runs it; ESC stops it.
; It works on the keyboard, and on the teletype if that is on.

        .include "aim.inc"      ; the names of the AIM-65

        .org $0200

start:  jsr CRLOW               ; a new line
next:   jsr REDOUT              ; wait for a key; it echoes
        pha                     ; printing changes A
        jsr EQUAL
        pla
        jsr NUMA                ; print A in hex
        jsr BLANK
        jmp next
