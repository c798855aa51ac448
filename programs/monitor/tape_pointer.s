; The tape pointer and checksum.

; Sets TAPE_POINTER to SAL/SAH, then as INTVEB_RTS.
        entry INTVEB
        lda SAL
        sta TAPE_POINTER
        lda SAH
        sta TAPE_POINTER+1

; Ends VEB with an RTS, then as CLEAR_CHKT.
        falls_into INTVEB_RTS
        lda #OPCODE_RTS
        sta VEB+3

; Clears the checksum. Out: A = 0.
        falls_into CLEAR_CHKT
        lda #0
        sta CHKL
        sta CHKH
        rts

; Adds A to the checksum. Out: A kept, with N and Z; Y = A; C = carry out.
        entry CHKT
        tay
        clc
        adc CHKL
        sta CHKL
        lda #0
        adc CHKH
        sta CHKH
        tya
        rts
