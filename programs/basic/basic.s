; BASIC for a KIM-1 with a terminal and RAM from 2000. docs/basic.md is the manual, and README.md
; says how the parts work together.
;
; Two conventions hold throughout. `line` points to the line that is running, and Y to the next
; token in it: routines that parse take and return that Y, and the others say if they keep it.
; A value is worked out in `acc`; the left operand of an operator is in `arg`.

        .include "kim.inc"
        .include "ascii.inc"
        .include "tokens.inc"
        .include "storage.inc"

        .segment "CODE"

        jmp cold_start          ; 2000
resume: jmp warm_start          ; 2003: keeps the program

; SAVE "NAME" and LOAD "NAME" call these, so that a driver for a card or a disk can be patched in.
; In: the name's length in acc+1, and its address in acc+2.
; save_file writes the bytes from `program` up to `program_end`. load_file reads a file to `place`
; and on, staying below `memory_top`, and leaves the address after its last byte in `target`.
; Either may change A, X and Y, and may leave by `file_failed`.
save_file:
        jmp file_failed         ; 2006
load_file:
        jmp file_failed         ; 2009
        jmp file_failed         ; 200C, for a driver

        .include "keywords.inc"
        .include "prompt.inc"
        .include "terminal.inc"
        .include "tokenize.inc"
        .include "lines.inc"
        .include "list.inc"
        .include "errors.inc"
        .include "run.inc"
        .include "loops.inc"
        .include "print.inc"
        .include "input.inc"
        .include "expression.inc"
        .include "user_functions.inc"
        .include "variables.inc"
        .include "arrays.inc"
        .include "strings.inc"
        .include "heap.inc"
        .include "arithmetic.inc"
        .include "products.inc"
        .include "integers.inc"
        .include "decimal.inc"
        .include "format.inc"
        .include "constants.inc"
        .include "functions.inc"
        .include "powers.inc"
        .include "random.inc"
        .include "machine.inc"
        .include "panel.inc"
        .include "graphics.inc"
        .include "cassette.inc"
code_end:
