; The values that the monitor's files share.

; Page 0 belongs to the user and to BASIC, but for the editor's cells.
cursor          := $E7          ; the editor's place within a line
mover           := $E9
wanted          := $EB          ; the text that F and C look for, ended by 00

; The disassembler and I borrow the tape buffer.
letters         := TABUFF       ; three of a name
mode            := TABUFF + 3
operand         := TABUFF + 4
typed_name      := TABUFF + 6
opcode_tried    := TABUFF + 9
digit_count     := TABUFF + 10
typed_operand   := TABUFF + 11
history         := $0169        ; five addresses, the latest last

; Cells of the 6532's RAM that the documents leave to the monitor.
checksum        := $A40A
record_count    := $A40C
last_key        := $A414        ; its number, until it has been let go
count           := $A419        ; of steps or lines; NO_LIMIT has none
first           := $A41A        ; the address given at FROM=
byte_count      := $A41E
load_state      := $A41F
accessor        := $A427        ; LDA or STA, `pointer`, RTS: page 0 has no room for a pointer
pointer         := $A428
serial_byte     := $A42B
packed          := $A42C
modifiers       := $A42D
name            := $A42E        ; five characters
kim_id          := $A433
recorder        := $A434        ; its bit of port B
tape_level      := $A435
tape_index      := $A436
tape_byte       := $A437
dot_row         := $A474        ; a mask for the font's columns
dot             := $A475        ; 0-9 from the left, under each heater
dot_step        := $A476
heaters         := $A477
tape_score      := $A479
tape_sum        := $A47A
tape_bits       := $A47C
held_a          := $A47D
held_return     := $A47E

STACK           = $0100
ASSEMBLER_ROM   = $D000
LANGUAGE_COLD   = $B000
LANGUAGE_WARM   = $B003
USUAL_ADDRESS   = $0200

DEL             = $7F
KEEPS_REST      = $80           ; in a character for the display
NO_LIMIT        = $FF
COLUMNS         = 20
LINE_LENGTH     = 40
NAME_LENGTH     = 5
BLOCK_LENGTH    = 80            ; with its number
RECORD_LENGTH   = 24

; Values of load_state. kimlab's `tape read` looks for the last two.
LOAD_VERIFIES   = $80
LOAD_STORES     = $00
LOAD_DONE       = $01
LOAD_FAILED     = $02

; Port B of the system 6522.
TTY_OUT         = $04
AT_KEYBOARD     = $08
RECORDER_1      = $10
RECORDER_2      = $20

; Its PCR, and its flags.
LINES_IDLE      = $E1
LINES_PRINTING  = $C1
LINES_TAPE_OUT  = $EC
LINES_TAPE_IN   = $EE
DOT_FLAG        = $02
LINE_FLAG       = $10
T2_FLAG         = $20

; Prints one of messages.s on the terminal. Changes A and Y.
.macro  say message
        ldy     #<(message - messages)
        jsr     print_message
.endmacro

.macro  copy_word from, to
        lda     from
        sta     to
        lda     from + 1
        sta     to + 1
.endmacro
