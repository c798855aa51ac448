; kimlab's monitor for the Apple II, with the documented commands, entries and cells.
; docs/apple-ii.md says what it does.
;
; F800-FFFF is complete but for L, S and T. Those lie at F000, where a BASIC ROM may replace them.
; Programs know the entry points by address, so the files after tools.s come in address order.
; A routine keeps X and Y, and not A, unless its comment says otherwise.

        .include "apple2.inc"
        .include "rom_layout.inc"

HIGH            = $80           ; set in every character
KEY_BELL        = $87
KEY_LEFT        = $88
KEY_DOWN        = $8A
KEY_RETURN      = $8D
KEY_RIGHT       = $95
KEY_CANCEL      = $98
KEY_ESCAPE      = $9B
BLANK           = ' ' | HIGH
TOOLS_MARK      = $6B

row_above       := $2A          ; two bytes, while scrolling
tape_sum        := $2C
tape_level      := $2D
tape_bits       := $2E
wait_x          := $2F
operator        := $31          ; the last of . : + - on the line, or 0
line_at         := $34          ; the next character of the command line
output_y        := $35
store_at        := $40          ; two bytes: where : puts the next byte
has_number      := $44          ; bit 7: digits came before the command

        .code
        .include "tools.s"

        .segment "MONITOR"
        .org $F800
        .include "commands.s"
        .include "stops.s"
        .include "screen.s"
        .include "keyboard.s"
        .include "print.s"
        .include "tape_waves.s"
        .include "devices.s"
        .include "cassette.s"
        .include "prompt.s"

        entry $FFFA
        .addr NMILOC, power_or_reset, interrupt
