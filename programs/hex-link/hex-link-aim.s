; Hex link for an AIM-65. Its monitor's L and D know the records already, so this only makes the
; teletype's line the device U, while the keyboard and the display stay the terminal.

        .include "aim.inc"

        .segment "VECTORS"
        .addr user_input, user_output

        .code

; The monitor calls each once with C clear, to open it.
; Out: A = a character from the line.
user_input:
        bcc opened
        jmp GETTTY

; Sends the character that is on the stack.
user_output:
        bcc opened
        pla
        jmp OUTTTY

opened: rts

; The guide card's two texts.
        .segment "TAKEN"
        .res 26
        .segment "GIVEN"
        .res 26
