; The command line.

        falls_into RESTORE
        jmp restore_registers

        entry SAVE
        jmp save_registers

        entry IORTS
        rts

        falls_into RESET
        jsr set_up
        jmp MON

        entry MON
        cld
        jsr BELL
        falls_into MONZ
        cld
        lda #'*' | HIGH
        sta PROMPT
        jsr GETLNZ
        lda #0
        sta line_at
        sta operator
        txa
        bne next_command
        jsr examine_on
        jmp MONZ

next_command:
        jsr read_number
        cmp #KEY_RETURN
        bne @look_up
        jsr do_blank
        jmp MONZ
@look_up:
        ldx #command_table_end - command_table
@entry: dex
        dex
        dex
        bmi MON
        cmp command_table,x
        bne @entry
        jsr @call
        cld
        jmp next_command

; The command gets its key in A, and 0 in Y. Any but a blank ends the last operator.
@call:  tay
        lda command_table+2,x
        pha
        lda command_table+1,x
        pha
        tya
        ldy #0
        cmp #BLANK
        beq @go
        sty operator
@go:    rts

; RESTORE.
restore_registers:
        ldy YREG
        ldx XREG
        lda STATUS
        pha
        lda AREG
        plp
        rts

; The rest of READ, with Y = 0.
read_record:
        jsr read_tape_byte
        sta (A1L),y
        jsr add_to_sum
        jsr advance
        bcc read_record
        jsr read_tape_byte
        cmp tape_sum
        bne @bad
        jmp BELL
@bad:   jmp PRERR

print_twice:
        pha
        jsr COUT
        pla
        jmp COUT
