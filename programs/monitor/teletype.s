; The teletype's commands, and GO.

; Prints the open cell's address and content, then as CLEAR.
        entry SHOW1
        jsr PRTPNT
        jsr OUTSP
        ldy #0
        lda (POINTL),y
        jsr PRTBYT
        jsr OUTSP
command_done:
        jmp CLEAR

; A part of RST. In: X = FF. INITS alone would drive the serial line low for a moment, because a
; reset has cleared the port's data register.
reset_ports:
        stx SBD
        jmp INITS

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

; In: A = a character that is not for START; Y = FF.
obey_character:
        cmp #'Q'
        beq dump
        cmp #'G'
        beq GOEXEC
        cmp #' '
        beq @open
        cmp #'.'
        beq @store
        cmp #CR
        beq @next
        cmp #LF
        beq @previous
        cmp #'L'
        beq @load
        jsr PACK                ; which ignores all but digits
        jmp next_command

@load:  jmp LOAD

; An equal comparison has set C, and none of these changes it.
@open:  jsr OPEN
        bcs @show
@previous:
        lda POINTL
        bne @same_page
        dec POINTH
@same_page:
        dec POINTL
        bcs @show
@store: lda INL
        ldy #0
        sta (POINTL),y
@next:  jsr INCPT
@show:  jsr CRLF
        bmi SHOW1               ; always
