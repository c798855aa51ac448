; The ways into the monitor: interrupts, reset and jumps from a program.

; An interrupt handler. Saves all registers and opens the cell at the saved PC.
        entry SAVE
        sta ACC
        pla
        sta PREG

; The same with only an address on the stack; leaves ACC and PREG alone.
        falls_into SAVE1
        stx XREG
        sty YREG
        pla
        sta POINTL
        sta PCL
        pla
        sta POINTH
        sta PCH
        tsx

; Saves X as the stack pointer and goes to START in address mode.
        falls_into SAVE_SP
        stx SPUSER
        jsr INITS
        jmp START

        entry NMIT
        jmp (NMIV)

        entry IRQT
        jmp (IRQV)

IDLE_TELETYPE   = $FE           ; SAD with the line at mark and the jumper closed
RATE_START      = <-4           ; allows for the 64 cycles of a bit that N does not count

; Reset. With the jumper closed, measures the serial rate on the start bit of the first character.
        entry RST
        ldx #$FF
        txs
        stx SPUSER
        stx CNTH30              ; a negative rate: DELAY returns at once
        jsr reset_ports
        lda #IDLE_TELETYPE
@wait:  cmp SAD
        beq @wait
        bcc START               ; FF: jumper open
        bpl START               ; 7F: jumper open and no terminal
        ldx #RATE_START
@count: inx                     ; 14 cycles, and 5 for a carry: the same as a count of DELAY
        bne @poll
        inc CNTH30
@poll:  nop
        bit SAD
        bpl @count
        stx CNTL30
        ldx #UNTIL_STOP_BIT     ; let the rest of the character pass
        jsr receive_bits
        nop                     ; fills the byte before START

; Sets the standard ports, then prints the prompt or runs the keypad. Keeps S.
        falls_into START
        jsr INIT1
        lda SAD
        lsr a
        bcs TTYKB
        jsr CRLF
        ldx #MESSAGE_KIM
        jsr PRTST
        jmp SHOW1

; Clears the input buffer and obeys teletype commands.
        entry CLEAR
        lda #0
        sta INL
        sta INH
next_command:
        jsr GETCH
        cmp #SOH                ; also what an open jumper gives
        beq START
        cmp #RUBOUT
        beq START
        bne other_command       ; always
