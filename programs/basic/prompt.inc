; Starting, and the loop that reads commands and program lines.

OPCODE_JMP      = $4C
DEFAULT_WIDTH   = 72
DEFAULT_SCREEN  = $C000

cold_start:
        cld
        ldx #$FF
        txs
        lda #0
        ldx #work - resume_jump
@clear: sta resume_jump,x
        dex
        bpl @clear
        ldx #first_jumps_end - first_jumps - 1
@jumps: lda first_jumps,x
        sta resume_jump,x
        dex
        bpl @jumps
        lda #DEFAULT_WIDTH
        sta width
        lda #>DEFAULT_SCREEN
        sta screen_page
        jsr find_memory_top
        jsr erase_program
        jsr take_machine
        jsr print_newline
        jsr print_inline
        .byte "KIMLAB BASIC, ", 0
        jsr free_bytes
        jsr print_unsigned
        jsr print_inline
        .byte " BYTES FREE", 0
        jmp ready

first_jumps:
        jmp warm_start
        jmp illegal_quantity    ; USR, until it is given an address
first_jumps_end:

; The program is measured afresh, because the monitor may have loaded another from tape.
warm_start:
        cld
        ldx #$FF
        txs
        lda usr_jump
        cmp #OPCODE_JMP
        bne cold_start          ; BASIC has not run yet
        jsr take_machine
        jsr point_at_program
        lda memory_top
        ldx memory_top+1
        jsr measure_program
        bcc @whole
        jsr erase_program
@whole: jsr adopt_program
        jsr print_newline

; Ends whatever runs, and prompts.
ready:  jsr finish_line
        jsr print_newline
        jsr print_inline
        .byte "OK", 0
        jsr print_newline
next_command:
        ldx #$FF
        txs
        inx
        stx value_top
        stx calling_line+1
        stx power_stack
        stx uses_get
        lda #$80
        sta no_break
        jsr point_at_command
        jsr read_line
        bcs ready
        jsr stir_random
        ldx #0
        jsr skip_input_spaces
        beq next_command
        jsr is_digit
        bcc run_command
        jsr scan_line_number
        lda scratch
        sta wanted
        lda scratch+1
        sta wanted+1
        lda input,x
        cmp #' '                ; LIST supplies this one
        bne @tokens
        inx
@tokens:
        jsr tokenize
        jsr store_line
        jmp next_command

run_command:
        jsr tokenize
        jsr forget_targets
        jsr point_at_command
        ldx frame_top           ; a FOR or GOSUB of an earlier command has nowhere to go back to
@frame: lda frame_line_high,x
        cmp #>command
        bne @next
        lda #$FF
        sta frame_at,x
@next:  dex
        bpl @frame
        jmp run_line

; Makes `command` the running line, with `last_line` as the one after it. Changes A.
point_at_command:
        lda #<command
        sta line
        lda #>command
        sta line+1
        lda #NO_NUMBER
        sta command + LINE_NUMBER + 1
        lda #<(last_line - command)
        sta command + LINE_SIZE
        lda #>(last_line - command)
        sta command + LINE_SIZE + 1
        lda #0
        sta command + $FF
        rts

; Sets up the ports and the ST key. Changes A and X.
take_machine:
        lda #<stop_key
        sta NMIV
        lda #>stop_key
        sta NMIV+1
        lda #0
        sta on_tape
        jsr INIT1
        jmp forget_keys

; Sets `memory_top` to the end of the RAM, or to the K-1008 if that comes first. Every cell keeps
; its contents. Changes A, X and Y.
find_memory_top:
        ldy #0
        sty memory_top
        ldx #>program
@page:  inx
        stx memory_top+1
        cpx screen_page
        beq @done
        cpx #$FF                ; the last page has the vectors
        beq @done
        lda (memory_top),y
        eor #$FF
        sta (memory_top),y
        cmp (memory_top),y
        php
        eor #$FF
        sta (memory_top),y
        plp
        beq @page
@done:  rts
