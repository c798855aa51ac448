; The L and Q commands. A record is ';', a count, an address, the data and a 16-bit sum, in hex.
; The last record has no data, and the number of records for its address.

RECORD_BYTES    = 24

; L: stores records until the last one or a wrong sum, reports which, and goes to START.
        entry LOAD
        jsr read_character
        bcs @leave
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
        bcs @leave              ; the jumper was opened: nothing was read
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
@leave: jmp START

; As read_byte, and adds the byte to the checksum. Out: INL = the byte. Changes A.
read_summed_byte:
        jsr read_byte
        jmp CHK

; GETCH for L. Returns in the middle of the stop bit, which leaves time to deal with the character
; before a tape reader sends the next one. Out: as GETCH; C is set if the jumper is open.
read_character:
        stx TMPX
        ldx #UNTIL_STOP_BIT
        sec
        jmp receive

; A part of GETKEY. Moves X on to the next key row, selects that and reads it.
; Out: A = the columns from bit 7 down, 0 = pressed; Z set if there is none; Y = FF.
read_next_key_row:
        inx
        inx
        stx SBD
        ldy #$FF
        nop                     ; the lines settle, and GETKEY takes its set time
        bit TEMP
        lda SAD
        asl a
        cmp #ALL_COLUMNS << 1
        rts

; Q: prints records from the open cell until EAL/EAH is reached. In: Y = FF.
        entry SHOW1 - 80        ; within a branch's reach of obey_character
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
