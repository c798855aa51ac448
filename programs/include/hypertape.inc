; A record in the monitor's cassette format, at Hypertape speed.

; Writes the bytes from SAL/SAH up to EAL/EAH, and at least one, as record ID.
; In: binary mode. Changes A, X, Y, POINTL/POINTH, the cassette checksum and the system port.
hypertape_save:
        jsr CLEAR_CHKT
        lda SAL
        sta POINTL
        lda SAH
        sta POINTH
        jsr tape_leader
        lda ID
        jsr tape_byte
        lda POINTL
        jsr tape_summed_byte
        lda POINTH
        jsr tape_summed_byte
@data:  ldy #0
        lda (POINTL),y
        jsr tape_summed_byte
        inc POINTL              ; INCPT would take too long here
        bne @compare
        inc POINTH
@compare:
        lda POINTL
        cmp EAL
        lda POINTH
        sbc EAH
        bcc @data
        lda #'/'
        jsr tape_char
        lda CHKL
        jsr tape_byte
        lda CHKH
        jsr tape_byte
        jmp tape_trailer

; Adds A to the checksum, then as `tape_byte`.
tape_summed_byte:
        jsr CHKT

; Writes A as two hex digits. Changes A, X and Y.
tape_byte:
        pha
        lsr a
        lsr a
        lsr a
        lsr a
        jsr @digit
        pla
        and #$0F
@digit: ora #'0'
        cmp #'9' + 1
        bcc tape_char
        adc #'A' - ('9' + 1) - 1 ; C adds the 1
        bne tape_char           ; always

        .include "hypertape_chars.inc"
