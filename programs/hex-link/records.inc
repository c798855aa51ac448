; Sends and receives memory as MOS paper-tape records, in the Apple II program's manner:
;
;       CR ; count address data sum             all in hex; the sum is that of the bytes before it
;       CR ; 00 records records 000000 CR       the end; it counts itself among the records
;
; Both directions end in the monitor as the cassette routines do: at 0000, or at FFFF for an error.
; On an Apple II, apple2_line.inc stands in for the line and for the KIM-1's monitor.

RECORD_BYTES    = 24
BEL             = $07
CR              = $0D

address         := POINTL

        .zeropage
bytes_left:     .res 1          ; of this record
records:        .res 2
high_digit:     .res 1
bits:           .res 1

        .code

        jmp receive
        jmp send

; What a user may wish to change.
.ifdef APPLE2_INC
half_bit_steps: .byte 50        ; of 8 cycles: 50 (32) for 1200 Bd, 210 (D2) for 300 Bd
.else
half_bit_steps: .byte 47        ; of 8 cycles: 47 (2F) for 1200 Bd, 203 (CB) for 300 Bd
.endif
pause_steps:    .byte 4         ; of 1024 cycles after each character; 64 (40) suits a slow partner
first_sum:      .byte 0         ; anything else spoils the sums that are sent, to try out a receiver

; Stores records until the end record.
receive:
        ldx #$FF
        txs
        jsr open_line
@record:
        jsr line_in
        cmp #';'
        bne @record
        lda #0
        jsr begin_sum
        jsr read_summed
        beq succeed
        sta bytes_left
        jsr read_summed
        sta address+1
        jsr read_summed
        sta address
@data:  jsr read_summed
        ldy #0
        sta (address),y
        jsr INCPT
        dec bytes_left
        bne @data
        jsr read_byte
        cmp CHKHI
        bne fail
        jsr read_byte
        cmp CHKSUM
        beq @record

fail:   ldx #$FF
        txs                     ; a subroutine may have jumped here
        jmp report

succeed:
        jmp LOADT_OK

; Sends the memory from SAL/SAH up to, and not including, EAL/EAH.
send:   jsr open_line
        jsr line_rest
        lda SAL
        sta address
        lda SAH
        sta address+1
        lda #0
        sta records
        sta records+1

@record:
        inc records
        bne @counted
        inc records+1
@counted:
        jsr write_cr
        lda #';'
        jsr line_out
        lda first_sum
        jsr begin_sum
        jsr record_size
        sta bytes_left
        jsr write_summed
        lda bytes_left
        beq @end
        lda address+1
        jsr write_summed
        lda address
        jsr write_summed
@data:  ldy #0
        lda (address),y
        jsr write_summed
        jsr INCPT
        dec bytes_left
        bne @data
        lda CHKHI
        ldx CHKSUM
        jsr write_word
        jmp @record

@end:   jsr write_records
        jsr write_records
        lda #0
        tax
        jsr write_word          ; six zeros of fill
        txa
        jsr write_byte
        jsr write_cr
        jmp succeed

; Out: A = the bytes for the next record; 0 at the end. Changes X.
record_size:
        sec
        lda EAL
        sbc address
        tax
        lda EAH
        sbc address+1
        bcc @none
        bne @full
        txa
        cmp #RECORD_BYTES
        bcc @done
@full:  lda #RECORD_BYTES
@done:  rts
@none:  lda #0
        rts

; Starts the checksum at A. Changes A.
begin_sum:
        sta CHKSUM
        lda #0
        sta CHKHI
        rts

        .segment "SUBROUTINES"

.ifndef APPLE2_INC
; Shows FFFF, after ERR and the bell if there is a teletype.
report: lda SAD
        lsr a                   ; bit 0 is low while its jumper is closed
        bcs @show
        ldx #0
@print: lda error_text,x
        beq @show
        jsr OUTCH
        inx
        bne @print              ; always
@show:  jmp LOADT9

error_text:
        .byte "ERR", BEL, 0
.endif

; Reads a byte and adds it to the checksum. Out: A, with Z. Changes X and Y.
read_summed:
        jsr read_byte
        pha
        jsr CHK
        pla
        rts

; Reads two hex digits, or fails. Out: A. Changes X and Y.
read_byte:
        jsr @digit
        asl a
        asl a
        asl a
        asl a
        sta high_digit
        jsr @digit
        ora high_digit
        rts
@digit: jsr line_in
        jsr hex_character_value
        bcs @bad
        rts
@bad:   jmp fail

; These write in hex: the count of records; A and then X; A, adding it to the checksum; A.
; They change A and Y, and the first X too.
write_records:
        lda records+1
        ldx records
write_word:
        jsr write_byte
        txa
        jmp write_byte
write_summed:
        pha
        jsr CHK
        pla
write_byte:
        pha
        lsr a
        lsr a
        lsr a
        lsr a
        jsr @digit
        pla
@digit: jsr hex_character
        bne line_out            ; always

write_cr:
        lda #CR

.ifdef APPLE2_INC
        .include "apple2_line.inc"
.else
        .include "line.inc"
.endif
        .include "hex_character.inc"
        .include "hex_character_value.inc"
