; The values that the monitor's files share.

        .include "rom_layout.inc"

ROM_START       = $1800

; Values of SBD and SBDD. PB0 is high in all of them, which is an idle serial line.
SELECT_ROW_0    = $01
SELECT_ROW_2    = $05
SELECT_JUMPER   = $07           ; PA0 then reads 0 if the teletype jumper is closed
INPUT_OFF       = $20           ; PB5: no serial input, echo or tape input
TAPE_LINE       = $80           ; PB7
STANDARD_SBDD   = $3F

ALL_COLUMNS     = $7F           ; the bits of SAD that keys pull low

; Characters.
SOH             = $01
EOT             = $04
LF              = $0A
CR              = $0D
XOFF            = $13
SYN             = $16
RUBOUT          = $7F

; Opcodes that are written to VEB.
OPCODE_JMP      = $4C
OPCODE_RTS      = $60
OPCODE_STA      = $8D
OPCODE_LDA      = $AD

; Values of X for PRTST: where in `messages` each one begins.
MESSAGE_NEW_LINE = $07
MESSAGE_KIM     = $0A
MESSAGE_LOADED  = $0C
MESSAGE_ERROR   = $11

; Values of X for `receive`: eight bits, and whether to sit out the stop bit.
WHOLE_FRAME     = $08
UNTIL_STOP_BIT  = $88

        .org ROM_START
