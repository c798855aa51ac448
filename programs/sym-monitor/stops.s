; The ways into the monitor.

; Jump here to enter the monitor with a new stack.
        entry MONITR
        jmp     start_afresh

; Jump here to enter it as things are. The system RAM must be writable.
        entry WARM
        jsr     do_command
        jmp     WARM

; The CPU's IRQ. Goes on through UBRKV or UIRQV, with the registers and the stack as it came.
        entry IRQBRK
        pha
        txa
        pha
        tsx
        lda     STACK + 3,x
        and     #$10            ; the B flag
        bne     @break
        pla
        tax
        pla
        jmp     (UIRQV)
@break: pla
        tax
        pla
        jmp     (UBRKV)

; Each of these four saves the registers, and stops with its own cause.
        entry SVIRQ
        pha
        lda     #'1'
        jmp     stop

        entry USRENT
        php
        pha
        lda     #'3'
        jmp     stop

        entry SVBRK
        pha
        lda     #'0'
        jmp     stop

; URSVEC and URCVEC lead here after a reset.
fail:   sec
        rts

; Counts an error, up to FF. Keeps C.
count_error:
        inc     error_count
        bne     @done
        dec     error_count
@done:  rts

; Ends a command, with the count of its errors if there were any.
end_with_count:
        lda     error_count
        cmp     #1
        rts

start_afresh:
        ldx     #$FF
        txs
        cld
        jsr     ACCESS
        jmp     WARM

; Starts the program that the saved registers describe. Does not return.
resume: ldx     SREG
        txs
        lda     PCHR
        pha
        lda     PCLR
        pha
        lda     FREG
        pha
        ldx     XREG
        ldy     YREG
        lda     AREG
        jsr     NACCES
        rti

        entry SVNMI
        pha
        lda     #'2'

; In: A the cause; on the stack the program's A, P and PC. Does not return.
stop:   jsr     ACCESS
        cld
        stx     XREG
        sty     YREG
        tay
        pla
        sta     AREG
        pla
        sta     FREG
        pla
        sta     PCLR
        pla
        sta     PCHR
        tsx
        stx     SREG
        cpy     #'0'            ; BRK has pushed its address + 2
        bne     @called
        lda     PCLR
        bne     @low
        dec     PCHR
@low:   dec     PCLR
@called:
        cpy     #'3'            ; JSR has pushed its last byte's address
        bne     @tell
        inc     PCLR
        bne     @tell
        inc     PCHR
@tell:  jsr     show_saved_pc
        cpy     #'2'
        bne     @cause
        lda     TV
        beq     @cause
        lda     AREG
        jsr     OUTBYT
        jsr     DELAY
        bcs     @prompt
        jmp     resume
@cause: tya
        jsr     OUTCHR
@prompt:
        jmp     WARM

; Prints the saved PC and a comma on a new line. Changes A and X.
show_saved_pc:
        jsr     CRLF
        jsr     OUTPC
        jmp     COMMA
