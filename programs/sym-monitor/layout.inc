; The values that the monitor's files share.

        .include "rom_layout.inc"

; Work cells. The loader keeps to these too, so that a record may fill page 0 up to F7.
pointer         := $F8          ; a second address; or a byte in passing
serial_byte     := $F9
tape_level      := $FA          ; the last level of the tape's input or output
tape_byte       := $FB
tape_time       := $FC          ; of the first half of a wave
tape_bits       := $FD

; Cells of the system RAM that the documents leave to the monitor.
tape_mode       := $A630        ; bit 7: high speed
tape_stack      := $A631        ; the loader's stack pointer, for giving up
tape_start      := $A632        ; the address in a record's header
scans_left      := $A638
text_pointer    := $A63A        ; the next character of E
is_searching    := $A63C        ; bit 7: M has a byte to find
error_count     := $A652
key_shift       := $A655        ; 0, or SHIFTED after the SHIFT key
command         := $A657
usual_input     := $A672        ; where INVEC led before E

STACK           = $0100

; Values of A for CONFIG.
FOR_KEYS        = $01
FOR_ROWS        = $05
FOR_DISPLAY     = $09
FOR_BEEPER      = $0D

; Numbers for the decoder on PB0-PB3, and the serial pins beside them.
SELECT_BEEPER   = $06
SELECT_TAPE     = $07
SELECT_NOTHING  = $08
SERIAL_OUT      = $30
SERIAL_IN       = $C0

; Values of PCR1. CA2 is low in both, which keeps the power-on latch clear.
MOTOR_OFF       = $CC
MOTOR_ON        = $EC

; Characters.
EOT             = $04
BELL            = $07
LF              = $0A
CR              = $0D
CTRL_O          = $0F
SYN             = $16
RUBOUT          = $7F

; Commands of two letters have one code, which is also that of their key.
CODE_SD         = $10
CODE_LP         = $11
CODE_L1         = $12
CODE_L2         = $13
CODE_U0         = $14
CODE_SP         = $1C
CODE_S1         = $1D
CODE_S2         = $1E
CODE_COUNT      = 15

HIGH_SPEED      = $80

        .org MONITR
