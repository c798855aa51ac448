; The cursor, the entry for kimlab's own use, and the texts.

; As READ, with a cursor on the display meanwhile.
        falls_into CUREAD
        lda     #'^'
        jsr     show_cursor
        jsr     READ
        pha
        lda     #' '
        jsr     show_cursor
        pla
        rts
show_cursor:
        jsr     PHXY
        ldx     CURPO2
        cpx     #COLUMNS
        bcs     @past
        ora     #$80
        jsr     OUTDD1
@past:  jsr     PLXY
        rts

; For `tape read`: L from recorder 1, whatever the name. In: T or K in A.
        entry $FEC0
load_any_file:
        sta     INFLG
        ldx     #' '
        stx     name
        ldx     #0
        stx     kim_id
        ldx     #RECORDER_1
        stx     recorder
        jsr     open_input
        jsr     read_program
        jmp     START

messages:
greeting:               .asciiz "  ROCKWELL AIM 65"
from_prompt:            .asciiz "FROM"
to_prompt:              .asciiz "TO"
in_prompt:              .asciiz "IN="
out_prompt:             .asciiz "OUT="
name_prompt:            .asciiz " F="
recorder_prompt:        .asciiz " T="
more_prompt:            .asciiz "MORE?"
breakpoint_prompt:      .asciiz "BRK/"
register_names:         .asciiz " **** PS AA XX YY SS"
on_text:                .asciiz "ON"
off_text:               .asciiz "OFF"
good_text:              .asciiz " OK"
memory_fail:            .asciiz " MEM FAIL "
error_text:             .asciiz " ERROR "
printer_down:           .asciiz " PRINTER DOWN"
editor_text:            .asciiz "EDITOR"
end_text:               .asciiz "END"
