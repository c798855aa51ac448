; The teletype's commands, and GO.

; Begins a new line, then as SHOW1.
        entry KIM_SHOW
        jsr CRLF

; Prints the open cell's address and content, then as CLEAR.
        falls_into SHOW1
        jsr PRTPNT
        jsr OUTSP
        ldy #0
        lda (POINTL),y
        jsr PRTBYT
        jsr OUTSP
command_done:
        jmp CLEAR

; Opens the next cell, then as KIM_SHOW.
        entry KIM_SHOW_NEXT
        jsr INCPT
        jmp KIM_SHOW

; Runs from the open cell with the saved registers. RTI goes straight from this half of the ROM to
; the program, so that a single step is one instruction of the program's.
        entry GOEXEC
        ldx SPUSER
        txs
        lda POINTH
        pha
        lda POINTL
        pha
        lda PREG
        pha
        lda ACC
        ldx XREG
        ldy YREG
        rti

; The last of the teletype's commands. In: A = a character, with Y = FF; or A = 0.
obey_character:
        cmp #'G'
        beq GOEXEC
        cmp #' '
        beq @open
        cmp #'.'
        beq @store
        cmp #CR
        beq KIM_SHOW_NEXT
        cmp #LF
        beq @previous
        jmp next_command

; An equal comparison has set C, and none of these changes it.
@open:  jsr OPEN
        bcs KIM_SHOW
@previous:
        lda POINTL
        bne @same_page
        dec POINTH
@same_page:
        dec POINTL
        bcs KIM_SHOW
@store: lda INL
        iny
        sta (POINTL),y
        bcs KIM_SHOW_NEXT

; A part of L: GETBYT by way of read_character.
read_byte:
        jsr read_character
        jsr PACK
        jsr read_character
        jmp pack_last_digit

; GETCH for L. Returns in the middle of the stop bit, which leaves time to deal with the character
; before a tape reader sends the next one. Out: as GETCH; C is set if the jumper is open.
read_character:
        stx TMPX
        ldx #UNTIL_STOP_BIT
        sec
        jmp receive
