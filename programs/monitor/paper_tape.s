; The L and Q commands. A record is ';', a count, an address, the data and a 16-bit sum, in hex.
; The last record has no data, and the number of records for its address.

RECORD_BYTES    = 24

; L: stores records until the last one or a wrong sum, reports which, and goes to START.
        entry LOAD
        jsr read_character
        bcs to_start
        cmp #';'
        bne LOAD
        iny                     ; to 0
        sty CHKHI
        sty CHKSUM
        jsr read_summed_byte
        ldx INL
        jsr read_summed_byte
        jsr read_summed_byte
        jsr OPEN
        txa
        beq @sum
@data:  jsr read_summed_byte
        lda SAD
        lsr a
        bcs to_start            ; the jumper was opened: nothing was read
        lda INL
        ldy #0
        sta (POINTL),y
        jsr INCPT
        dex
        bne @data
        inx
@sum:   jsr read_byte           ; X = 0 only in the last record
        jsr read_byte
        cmp CHKSUM
        bne @wrong
        lda INH
        cmp CHKHI
        bne @wrong
        txa
        bne LOAD
        ldx #MESSAGE_LOADED
        bne @report             ; always
@wrong: ldx #MESSAGE_ERROR
@report:
        lda #SELECT_JUMPER | INPUT_OFF
        sta SBD                 ; the echo of a tape that runs on would garble the message
        jsr PRTST
        bmi to_start            ; always

; As read_byte, and adds the byte to the checksum. Out: INL = the byte. Changes A.
read_summed_byte:
        jsr read_byte
        jmp CHK

; A part of RST. In: X = FF. INITS alone would drive the serial line low for a moment, because a
; reset has cleared the port's data register.
reset_ports:
        stx SBD
        jmp INITS

; A part of GETKEY. Reads the key row that X + 1 selects.
; Out: A = the columns from bit 7 down, 1 = pressed; Z set if there is none; X + 1; Y = SBD = 7.
read_key_row:
        inx
        stx SBD
        ldy #SELECT_JUMPER
        nop                     ; the lines settle
        lda SAD
        sty SBD
        asl a
        eor #ALL_COLUMNS << 1
        rts

; Q: prints records from the open cell until EAL/EAH is reached. In: Y = FF.
        entry KIM_SHOW - 80     ; within a branch's reach of other_command
dump:   iny
        sty INL                 ; the input buffer counts the records
        sty INH
@record:
        jsr CRLF
        lda #';'
        jsr OUTCH
        inx                     ; from CRLF's FF to 0
        stx CHKHI
        stx CHKSUM
        lda POINTL
        cmp EAL
        lda POINTH
        sbc EAH
        lda #RECORD_BYTES
        bcc @header
        jsr OPEN                ; the last record: the count for an address, and no data
        txa
@header:
        tax
        jsr print_summed_byte
        jsr PRTPNT
        txa
        beq @sum
@data:  iny                     ; printing left FF
        lda (POINTL),y
        jsr print_summed_byte
        jsr INCPT
        dex
        bne @data
        inx
        inc INL
        bne @sum
        inc INH
@sum:   lda CHKHI               ; X = 0 only in the last record
        jsr PRTBYT
        lda CHKSUM
        jsr PRTBYT
        txa
        bne @record
        beq command_done
