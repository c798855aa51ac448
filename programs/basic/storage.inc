; The form of a value, and all of BASIC's RAM.
;
; A value has five bytes, and the first tells what the others are:
;     0       a whole number of 16 bits: high byte, low byte. Zero has no other form
;     1       a string: its length, then its address
;     2-255   a real number, 0.1mmm... * 2^(byte - 128), with the sign in place of the leading 1
; A program cannot tell the two kinds of number apart, except that whole ones are quicker.

VALUE_SIZE      = 5
TAG_STRING      = 1
TAG_REAL        = 2
BIAS            = 128

; The kind of a name, placed so that BIT tests it.
KIND_INTEGER    = $40
KIND_STRING     = $80
KIND_FUNCTION   = $C0
KIND_MASK       = $C0

LETTERS         = 26
CHAINS          = 2 * LETTERS   ; for each initial, one of plain variables and one of arrays
FRAMES          = 41            ; FOR and GOSUB; the first stays empty
AHEAD_SIZE      = 32

        .segment "ZEROPAGE"

resume_jump:    .res 3          ; GO at 0000, where the monitor's tape routines end, comes back
usr_jump:       .res 1
usr_vector:     .res 2          ; 4 and 5

; Running
line:           .res 2
cursor:         .res 1          ; Y, while it is needed for something else
vector:         .res 2
no_break:       .res 1          ; bit 7 is cleared to ask for a break
frame_top:      .res 1
value_top:      .res 1
operator:       .res 1
statement_at:   .res 1          ; where INPUT or WAIT begins, to do it again
stopped_line:   .res 2          ; for CONT; page 0 if there is none
stopped_at:     .res 1
calling_line:   .res 2          ; the line that an FN works for; page 0 if there is none
data_line:      .res 2
data_at:        .res 1          ; the next item; 0 if this DATA has no more
data_end:       .res 1          ; where the search for DATA goes on

; Memory: program, variables and arrays, free space, strings
program_end:    .res 2
free_start:     .res 2
strings_start:  .res 2
memory_top:     .res 2
screen_page:    .res 1          ; 0 for none
last_edit:      .res 2          ; a line to search on from, so that pasting does not slow down
targets_stale:  .res 1          ; bit 7: lines have moved

; Arithmetic
acc:            .res VALUE_SIZE
guard:          .res 2          ; more bits of acc; the second is for decimal numbers only
arg:            .res VALUE_SIZE
product:        .res 5
sign:           .res 1          ; of acc while it is unpacked, in bit 7
lost:           .res 1          ; not 0 if a fraction was cut off
bits:           .res 1
scratch:        .res 2
power_stack:    .res 1          ; S, while an overflow means a result of zero
seed:           .res 4
seeded:         .res 1          ; bit 7: the program has chosen its random numbers

; Names
var:            .res 2
var_kind:       .res 1
name_key:       .res 1
name_chain:     .res 1
subscripts:     .res 1

; Pointers and counts for the routine at work
text:           .res 2
text_end:       .res 1
place:          .res 2
source:         .res 2
target:         .res 2
count:          .res 2
wanted:         .res 2          ; a line number

; The terminal
column:         .res 1
width:          .res 1
nulls:          .res 1
port_at_rest:   .res 1
ahead_count:    .res 1
last_key:       .res 1
uses_get:       .res 1          ; bit 7
input_length:   .res 1
input_at:       .res 1
on_tape:        .res 1          ; bit 7: ST must not wait to be noticed
saved_x:        .res 1
saved_y:        .res 1

; The garbage collector, which may run in the middle of anything
heap_from:      .res 2
heap_to:        .res 2
heap_link:      .res 2

; Decimal numbers
decimal_power:  .res 1
number_end:     .res 1
past_point:     .res 1

; Shared by parts that never run at the same time; each gives the cells its own names.
work:           .res 22

        .segment "STACK"
        .res $100

        .segment "BSS"

input:          .res 256
command:        .res 256        ; the line that was typed, as tokens
values:         .res 256        ; operands that wait for their operator
letter_values:  .res LETTERS * VALUE_SIZE       ; A to Z, within one page
chain_low:      .res CHAINS
chain_high:     .res CHAINS
VARIABLES_SIZE  = * - letter_values
number_text:    .res 22
layout:         .res 33
ahead:          .res AHEAD_SIZE ; keys that came while the program ran
digits:         .res 10
segments:       .res 6

frame_var_low:  .res FRAMES
frame_var_high: .res FRAMES     ; 0 for a GOSUB
frame_line_low: .res FRAMES
frame_line_high: .res FRAMES
frame_at:       .res FRAMES
frame_ends:     .res FRAMES     ; the outcome of the comparison that ends the loop
frame_limit:    .res FRAMES * VALUE_SIZE
frame_step:     .res FRAMES * VALUE_SIZE

        .segment "USERDATA"
unsaved:        .res 1

        .segment "STORE"
program:        .res $8800    ; and on, as far as there is RAM; E000 is left to a ROM card
