; The commands of one key that look at and change memory, registers and switches.

; Reads a key and closes the prompt's bracket. Out: the key in A.
read_command:
        jsr     READ
; The same for the key in A.
close_command:
        pha
        cmp     #' '
        bcs     @shown
        lda     #' '
@shown: jsr     OUTPUT
        lda     #'>'
        jsr     OUTPUT
        pla
        rts

; Runs the command for the key in A, from the part of the table that starts at X.
obey:   ldy     command_keys,x
        beq     @unknown
        inx
        inx
        inx
        cmp     command_keys - 3,x
        bne     obey
        lda     command_keys - 1,x
        pha
        lda     command_keys - 2,x
        pha
        rts
@unknown:
        jmp     QM

.macro  command key, routine
        .byte   key
        .addr   routine - 1
.endmacro

command_keys:
monitor_keys:
        command 'M', open_memory
        command ' ', next_memory
        command '/', change_memory
        command '*', set_pc
        command 'P', set_register
        command 'A', set_register
        command 'X', set_register
        command 'Y', set_register
        command 'S', set_register
        command 'R', show_registers
        command 'G', go
        command 'K', list_program
        command 'I', enter_program
        command 'B', set_breakpoint
        command '?', list_breakpoints
        command '#', clear_breakpoints
        command '4', switch_breakpoints
        command 'Z', switch_instruction_trace
        command 'V', switch_register_trace
        command 'H', list_history
        command 'D', dump
        command 'L', load
        command '1', switch_recorder_1
        command '2', switch_recorder_2
        command '3', verify
        command 'E', start_editor
        command 'T', enter_editor
        command 'N', ASSEMBLER_ROM
        command '5', LANGUAGE_COLD
        command '6', LANGUAGE_WARM
        command '[', KEYF1
        command ']', KEYF2
        command '^', KEYF3
        .byte   0
editor_keys:
        command 'R', read_lines
        command 'I', insert_command
        command 'K', kill_line
        command 'U', line_up
        command 'D', line_down
        command 'T', line_top
        command 'B', line_bottom
        command ' ', show_line
        command 'L', list_lines
        command 'F', find_text
        command 'C', change_text
        command 'Q', COMIN
        .byte   0

; M
open_memory:
        jsr     ADDIN
        bcc     show_four
refuse: jmp     QM

; Blank
next_memory:
        lda     ADDR
        clc
        adc     #4
        sta     ADDR
        bcc     @show
        inc     ADDR + 1
@show:  jsr     print_open_address
show_four:
        jsr     point_at_address
        ldy     #4
@next:  jsr     BLANK
        jsr     peek_next
        jsr     NUMA
        dey
        bne     @next
        rts

; /
change_memory:
        jsr     print_open_address
        jsr     point_at_address
        ldy     #4
@next:  jsr     BLANK
        jsr     RD2
        bcc     @store
        cmp     #CR
        beq     @done
        cmp     #' '
        bne     refuse
        jsr     BLANK
        jsr     advance
        jmp     @count
@store: jsr     store_next
@count: dey
        bne     @next
@done:  rts

; *
set_pc: jsr     ADDIN
        bcs     refuse
        copy_word ADDR, SAVPC
        rts

; P, A, X, Y, S. In: X is just past the command's row of the table.
set_register:
        ldy     #5
        lda     command_keys - 3,x
@find:  dey
        cmp     register_keys,y
        bne     @find
        jsr     EQUAL
        jsr     RD2
        bcs     refuse
        sta     SAVPS,y
        rts

register_keys:
        .byte   "PAXYS"

; G
go:     jsr     ask_count
        jsr     CRCK
        jmp     resume

; B
set_breakpoint:
        say     breakpoint_prompt
        jsr     REDOUT
        eor     #'0'
        cmp     #4
        bcs     @wrong
        asl     a
        pha
        jsr     ADDIN
        pla
        bcs     @wrong
        tax
        lda     ADDR
        sta     BKS,x
        lda     ADDR + 1
        sta     BKS + 1,x
        rts
@wrong: jmp     QM

; ?
list_breakpoints:
        jsr     CRCK
        ldy     #0
@next:  jsr     print_stack_word
        cpy     #8
        bne     @next
        rts

; H
list_history:
        ldy     #<history
@next:  jsr     CRCK
        jsr     print_stack_word
        cpy     #<(history + 10)
        bne     @next
        rts

; Prints a blank and the word at STACK + Y, and moves Y past it. Changes X.
print_stack_word:
        jsr     BLANK
        ldx     STACK,y
        lda     STACK + 1,y
        iny
        iny
        jmp     WRAX

; #
clear_breakpoints:
        lda     #0
        ldx     #7
@next:  sta     BKS,x
        dex
        bpl     @next
        bmi     say_off

; V, Z, 4
switch_register_trace:
        ldx     #0
        beq     switch_flag
switch_instruction_trace:
        ldx     #DISFLG - REGF
        bne     switch_flag
switch_breakpoints:
        ldx     #BKFLG - REGF
; Turns the flag at REGF + X over, and says how it stands. Changes Y.
switch_flag:
        lda     REGF,x
        and     #$80
        eor     #$80
        sta     REGF,x
say_state:
        beq     say_off
        ldy     #<(on_text - messages)
        jmp     print_message
say_off:
        ldy     #<(off_text - messages)
        jmp     print_message

; 1, 2
switch_recorder_1:
        lda     #RECORDER_1
        bne     switch_recorder
switch_recorder_2:
        lda     #RECORDER_2
switch_recorder:
        pha
        eor     DRB
        sta     DRB
        pla
        and     DRB
        jmp     say_state

; Prints a blank and ADDR, or the saved PC. Change X.
print_open_address:
        jsr     BLANK
        lda     ADDR + 1
        ldx     ADDR
        jmp     WRAX
print_pc:
        jsr     put_blank
        lda     SAVPC + 1
        ldx     SAVPC
        jmp     WRAX

point_at_address:
        copy_word ADDR, pointer
        rts

; Out: the byte at `pointer` in A; `pointer` moves on.
peek_next:
        jsr     peek
; Adds 1 to `pointer`. Keeps A.
advance:
        inc     pointer
        bne     @done
        inc     pointer + 1
@done:  rts

; Out: the byte at `pointer` in A.
peek:   lda     #$AD            ; LDA
        sta     accessor
        lda     #$60            ; RTS
        sta     accessor + 3
        jmp     accessor

; Stores A at `pointer`, which moves on. If it does not stay there, says so and leaves.
store_next:
        sta     held_a
        lda     #$8D            ; STA
        sta     accessor
        lda     #$60            ; RTS
        sta     accessor + 3
        lda     held_a
        jsr     accessor
        jsr     peek
        cmp     held_a
        beq     advance
        ldy     #<(memory_fail - messages)
; Prints message Y and `pointer`, and goes to the prompt.
fail:   jsr     LL
        jsr     CRCK
        jsr     print_message
        lda     pointer + 1
        ldx     pointer
        jsr     WRAX
        lda     #LOAD_FAILED
        sta     load_state
        jmp     COMIN
