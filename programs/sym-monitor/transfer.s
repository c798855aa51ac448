; The commands for paper tape and cassette.

; SP a,b. No end record is punched.
punch:  jsr     P2SCR
@record:
        jsr     CRLF
        lda     #';'
        jsr     OUTCHR
        jsr     ZERCK
        sec                     ; what is left, less one
        lda     PARM3
        sbc     CURAD
        tax
        lda     PARM3 + 1
        sbc     CURAD + 1
        bne     @full
        inx
        beq     @full
        cpx     MAXRC
        bcc     @count
@full:  ldx     MAXRC
@count: txa
        jsr     sum_and_show
        lda     CURAD + 1
        jsr     sum_and_show
        lda     CURAD
        jsr     sum_and_show
@byte:  jsr     show_and_sum
        dex
        bne     @byte
        php
        jsr     show_checksum
        plp
        bcs     @done
        jsr     INSTAT
        bcc     @record
@done:  clc
        rts

; LP. Reads up to ";00", and counts the bad records and the bytes that did not arrive.
read_paper_tape:
        jsr     CRLF
@record:
        jsr     INCHR
        cmp     #';'
        bne     @record
        jsr     ZERCK
        jsr     @summed_byte
        bcs     @bad
        tax
        beq     @done
        jsr     @summed_byte
        bcs     @bad
        sta     CURAD + 1
        jsr     @summed_byte
        bcs     @bad
        sta     CURAD
@byte:  jsr     @summed_byte
        bcs     @bad
        jsr     store
        jsr     next_address
        dex
        bne     @byte
        jsr     INBYTE
        bcs     @bad
        cmp     CHKSUM + 1
        bne     @bad
        jsr     INBYTE
        bcs     @bad
        cmp     CHKSUM
        beq     @record
@bad:   jsr     count_error
        jmp     @record
@done:  jmp     end_with_count

@summed_byte:
        jsr     INBYTE
        bcs     @no_byte
        jsr     CHKSAD
        clc
@no_byte:
        rts

; S1 id,a,b and S2 id,a,b
save_fast:
        ldy     #HIGH_SPEED
save_slowly:
        ldx     PARM1
        beq     @bad_id
        inx
        beq     @bad_id
        jsr     end_after_range
        jmp     DUMPT
@bad_id:
        lda     PARM1
        sec
        rts

; L1 and L2, with no number, an ID, or FF and a place.
load_fast:
        ldy     #HIGH_SPEED
load_slowly:
        cpx     #2
        bcs     @elsewhere
        jsr     shift_numbers
        jsr     shift_numbers
        lda     PARM1
        cmp     #$FF            ; that ID needs a place
        beq     @fail
        jmp     LOADT
@elsewhere:
        bne     @range
        jsr     shift_numbers
@range: jsr     end_after_range
        lda     PARM1
        cmp     #$FF
        bne     @fail
        jmp     LOADT
@fail:  sec
        rts

; The tape routines want the end + 1 in PARM3.
end_after_range:
        inc     PARM3
        bne     @done
        inc     PARM3 + 1
@done:  rts
