; Messages, segment patterns and the processor's vectors.

; Backwards, and each message runs on through those before it.
messages:
        .byte 0, 0, 0, 0, 0, 0, LF, CR
        .assert * - 1 - messages = MESSAGE_NEW_LINE, error
        .byte "MIK"
        .assert * - 1 - messages = MESSAGE_KIM, error
        .byte " ", XOFF
        .assert * - 1 - messages = MESSAGE_LOADED, error
        .byte "RRE ", XOFF
        .assert * - 1 - messages = MESSAGE_ERROR, error

; The digits 0-F, segment a in bit 0. Bit 7 is no segment, but programs expect it set.
        entry TABLE
        .byte $BF, $86, $DB, $CF, $E6, $ED, $FD, $87
        .byte $FF, $EF, $F7, $FC, $B9, $DE, $F9, $F1

        entry $1FFA
        .addr NMIT, RST, IRQT
