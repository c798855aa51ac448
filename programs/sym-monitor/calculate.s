; C a,b,c
calculate:
        clc
        lda     PARM1
        adc     PARM2
        tay
        lda     PARM1 + 1
        adc     PARM2 + 1
        tax
        sec
        tya
        sbc     PARM3
        sta     CHKSUM
        txa
        sbc     PARM3 + 1
        sta     CHKSUM + 1
        jsr     CRLF
        jmp     show_checksum
