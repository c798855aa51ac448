; Small routines that programs call.

; Pushes P, A, X and Y, in that order, under its own return address. Changes nothing.
        entry SAVER
        php                     ; four more places: with the two of the return address,
        php                     ; room for the registers and for that address again
        php
        php
        php
        pha
        txa
        pha
        tsx
        lda     STACK + 9,x
        sta     STACK + 5,x
        lda     STACK + 8,x
        sta     STACK + 4,x
        lda     STACK + 3,x
        sta     STACK + 9,x
        lda     STACK + 2,x
        sta     STACK + 8,x
        lda     STACK + 1,x
        sta     STACK + 7,x
        tya
        sta     STACK + 6,x
        pla
        tax
        pla
        plp
        rts

; Jump to one of these to undo SAVER and return: but for A and P; but for P; or all of it.
        entry RESXAF
        php
        tsx
        sta     STACK + 4,x
        plp
        falls_into RESXF
        php
        pla
        tsx
        sta     STACK + 4,x
        falls_into RESALL
        pla
        tay
        pla
        tax
        pla
        plp
        rts

; Go where the JMPs of the system RAM lead. With DEBUG on, running those JMPs would be a step.
to_input:
        jmp     (INVEC + 1)
to_output:
        jmp     (OUTVEC + 1)
to_key_test:
        jmp     (INSVEC + 1)
to_scan:
        jmp     (SCNVEC + 1)

; Reads two hex digits. Out: C=0 and the byte in A; or C=1, the character in A, and Z=1 for CR.
        entry INBYTE
        jsr     INCHR
        jsr     ASCNIB
        bcs     @other
        asl
        asl
        asl
        asl
        pha
        jsr     INCHR
        jsr     ASCNIB
        sta     pointer
        pla
        bcs     @second
        ora     pointer
        rts
@second:
        lda     pointer
@other: cmp     #CR
        sec
        rts

; The rest of DELAY.
delay_scans:
        jsr     SAVER
        jsr     ACCESS
        lda     #0
        sta     scans_left
        sta     scans_left + 1
        lda     TV
        cmp     #15             ; the count has 16 bits
        bcc     @power
        lda     #15
@power: tax
        sec
@double:
        rol     scans_left
        rol     scans_left + 1
        dex
        bpl     @double
@scan:  jsr     to_scan
        jsr     INSTAT
        bcs     @done
        lda     scans_left
        bne     @low
        dec     scans_left + 1
@low:   dec     scans_left
        bne     @scan
        lda     scans_left + 1
        bne     @scan
@done:  jmp     RESXF

        .include "protect.s"

; In: A a character. Out: C=0 and its value if it is a hex digit; otherwise C=1.
        entry ASCNIB
        cmp     #'0'
        bcc     @none
        cmp     #'9' + 1
        bcc     @digit
        cmp     #'A'
        bcc     @none
        cmp     #'F' + 1
        bcs     @none
        php
        cld
        adc     #9
        plp
@digit: and     #$0F
        rts
@none:  sec
        rts

; Copy PARM2 or PARM3 to CURAD. Change X.
        entry P2SCR
        ldx     #PARM2 - PARM3
        bne     take_address

        entry P3SCR
        ldx     #0
        beq     take_address

; Adds 1 to CURAD. Out: C and Z as from comparing it with PARM3; V=1 if it has wrapped.
        entry INCCMP
        jsr     SAVER
        clv
        jsr     next_address
        bne     @compare
        bit     @sets_v
@compare:
        jsr     compare_address
        jmp     RESXF
@sets_v:
        .byte   $40

; In: X the distance of a number from PARM3. Copies it to CURAD.
take_address:
        pha
        lda     PARM3,x
        sta     CURAD
        lda     PARM3 + 1,x
        sta     CURAD + 1
        pla
        rts

; Adds A to the checksum.
        entry CHKSAD
        pha
        clc
        adc     CHKSUM
        sta     CHKSUM
        bcc     @done
        inc     CHKSUM + 1
@done:  pla
        rts

; Print in hex: the saved PC, changing A and X; X and then A; A.
        entry OUTPC
        lda     PCLR
        ldx     PCHR
        falls_into OUTXAH
        pha
        txa
        jsr     OUTBYT
        pla
        falls_into OUTBYT
        pha
        lsr
        lsr
        lsr
        lsr
        jsr     NBASOC
        pla
        pha
        jsr     NBASOC
        pla
        rts

; Turns the low digit of A into its character.
        entry NIBASC
        php
        cld
        and     #$0F
        cmp     #10
        bcc     @digit
        adc     #'A' - '9' - 2
@digit: adc     #'0'
        plp
        rts

; Prints a question mark. Changes A.
        entry OUTQM
        lda     #'?'
        jmp     OUTCHR

; Clears the checksum, and A.
        entry ZERCK
        lda     #0
        sta     CHKSUM
        sta     CHKSUM + 1
        rts

; Print a comma; a blank; CR and LF.
        entry COMMA
        pha
        lda     #','
        bne     print_and_pull

        entry SPACE
        pha
        lda     #' '
print_and_pull:
        jsr     OUTCHR
        pla
        rts

        entry CRLF
        pha
        lda     #CR
        jsr     OUTCHR
        lda     #LF
        bne     print_and_pull

; Scans the display 2^TV times. Out: C=1 if a key ended that.
        entry DELAY
        jmp     delay_scans

; Adds 1 to CURAD. Out: Z=1 if it has wrapped. Keeps C and V.
next_address:
        inc     CURAD
        bne     @done
        inc     CURAD + 1
@done:  rts

; Out: C and Z as from comparing CURAD with PARM3. Changes A.
compare_address:
        lda     CURAD + 1
        cmp     PARM3 + 1
        bne     @done
        lda     CURAD
        cmp     PARM3
@done:  rts

; Steps through a range that ends at PARM3. Out: C=1 if CURAD was its last address. Changes A.
step_range:
        jsr     compare_address
        jmp     next_address

; Out: C=1 if a key or BREAK was down; it has been let go by then. Changes A.
        entry INSTAT
        jsr     to_key_test
        bcc     @done
@held:  jsr     to_key_test
        bcs     @held
        sec
@done:  rts
