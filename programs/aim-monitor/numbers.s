; Numbers in and out, and the names of tape files.

; Print in hex on the output device: A and then X; A; the digit in A.
        entry WRAX
        jsr     NUMA
        txa
        falls_into NUMA
        pha
        lsr     a
        lsr     a
        lsr     a
        lsr     a
        jsr     NOUT
        pla
        and     #$0F
        falls_into NOUT
        jsr     hex_character
        jmp     OUTALL

; Reads two hex digits. Out: the byte in A and C=0, or another character and C=1.
        entry RD2
        jsr     REDOUT
        jsr     HEX
        bcs     @done
        jsr     REDOUT
        jmp     PACK
@done:  rts

; Out: the character for the low digit of A.
hex_character:
        and     #$0F
        ora     #'0'
        cmp     #'9' + 1
        bcc     @done
        adc     #'A' - ('9' + 1) - 1
@done:  rts

; In: a character in A. Out: C=1 and A unchanged if it is no hex digit. HEX gives its value, and
; PACK shifts that in below the one before.
        entry HEX
        pha
        lda     #0
        sta     packed
        pla
        falls_into PACK
        jsr     digit_value
        bcs     @done
        asl     packed
        asl     packed
        asl     packed
        asl     packed
        ora     packed
        sta     packed
        clc
@done:  rts

; Prints = and reads an address. Out: ADDR; C=1 on an error. Keeps nothing.
        entry ADDIN
        jsr     EQUAL
        ldy     #0
        beq     @read
@rub:   tya
        beq     @read
        dey
        pla
        jsr     PSLS
@read:  jsr     CUREAD
        cmp     #DEL
        beq     @rub
        cmp     #CR
        beq     @end
        cmp     #' '
        beq     @end
        cpy     #12
        beq     @read
        jsr     OUTPUT
        pha                     ; the characters wait on the stack
        iny
        bne     @read
@end:   ldx     #0
        stx     ADDR
        lda     #>USUAL_ADDRESS
        sta     ADDR + 1
        clc
        tya
        beq     @done
        stx     ADDR + 1
        stx     byte_count      ; counts what is no digit
@digit: pla
        jsr     digit_value
        bcc     @place
        inc     byte_count
@place: cpx     #4
        bcs     @next
        pha
        txa
        lsr     a               ; C=1 for a high digit
        sta     held_a
        pla
        bcc     @join
        asl     a
        asl     a
        asl     a
        asl     a
@join:  stx     packed
        ldx     held_a
        ora     ADDR,x
        sta     ADDR,x
        ldx     packed
@next:  inx
        dey
        bne     @digit
        lda     byte_count
        cmp     #1
@done:  rts

; Sets both columns to 0.
        entry CLR
        lda     #0
        sta     CURPO2
        sta     CURPOS
        rts

; In: a character in A. Out: its value and C=0; or C=1, and A unchanged.
digit_value:
        cmp     #'F' + 1
        bcs     @done
        cmp     #'A'
        bcs     @letter
        cmp     #'9' + 1
        bcs     @done
        cmp     #'0'
        bcs     @value
        sec
        rts
@letter:
        sbc     #'A' - 10
@value: and     #$0F
        clc
@done:  rts

push_xy:
        sta     held_a
        pla
        sta     held_return
        pla
        sta     held_return + 1
        txa
        pha
        tya
        pha
go_back:
        lda     held_return + 1
        pha
        lda     held_return
        pha
        lda     held_a
        rts

; Push and pull X and Y. Keep A and C.
        entry PHXY
        jmp     push_xy
        entry PLXY
        sta     held_a
        pla
        sta     held_return
        pla
        sta     held_return + 1
        pla
        tay
        pla
        tax
        jmp     go_back
