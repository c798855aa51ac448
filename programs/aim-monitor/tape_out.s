; Writing tapes. Timer 1 runs freely and turns PB7 over, so the code has a whole half-wave in which
; to name the length of the next. A half-wave lasts two cycles more than the latch holds.

AIM_SHORT       = 210 - 2
AIM_LONG        = 418 - 2
KIM_HIGH        = 130 - 2
KIM_LOW         = 204 - 2
KIM_TRIPLE      = $5B           ; in TSPEED
KIM_LEADER      = 100
T1_DRIVES_PB7   = $C0

open_tape_output:
        ldx     #0
        stx     BLK
        inx
        stx     tape_index
@name:  lda     name - 1,x
        jsr     write_tape
        inx
        cpx     #NAME_LENGTH + 1
        bne     @name
        rts

close_tape_output:
        lda     tape_index
        cmp     #1
        beq     @done
        lda     #0
        jsr     write_tape
        jmp     close_tape_output
@done:  rts

; Adds A to the block, and keeps it. A full block goes to the tape.
write_tape:
        pha
        jsr     PHXY
        ldx     tape_index
        sta     TABUFF,x
        inx
        cpx     #BLOCK_LENGTH
        bcc     @done
        jsr     write_block
        ldx     #1
@done:  stx     tape_index
        jsr     PLXY
        pla
        rts

; Keeps nothing.
write_block:
        lda     BLK
        sta     TABUFF
        inc     BLK
        jsr     sum_block
        jsr     start_writing
        ldy     GAP
@leader:
        ldx     #4
@syn:   lda     #SYN
        jsr     send_aim_byte
        dex
        bne     @syn
        dey
        bne     @leader
        lda     #'#'
        jsr     send_aim_byte
@byte:  lda     TABUFF,x
        jsr     send_aim_byte
        inx
        cpx     #BLOCK_LENGTH
        bne     @byte
        lda     tape_sum
        jsr     send_aim_byte
        lda     tape_sum + 1
        jsr     send_aim_byte
        lda     #0              ; so that the last bit of the sum has an end
        jsr     send_aim_byte

; Stops the tone and the recorder.
stop_tape:
        lda     #0
        sta     ACR
        lda     #LINES_IDLE
        sta     PCR
        lda     recorder
        eor     #$FF
        and     DRB
        sta     DRB
        rts

start_writing:
        lda     #AIM_SHORT
        sta     T1L
        lda     #0
        sta     T1CH
        lda     #T1_DRIVES_PB7
        sta     ACR
        lda     #LINES_TAPE_OUT
; In: A for the PCR.
start_tape:
        sta     PCR
        lda     DRB
        ora     recorder
        sta     DRB
        rts

; Out: `tape_sum`. Changes X.
sum_block:
        lda     #0
        sta     tape_sum + 1
        ldx     #BLOCK_LENGTH
@add:   clc
        adc     TABUFF - 1,x
        bcc     @next
        inc     tape_sum + 1
@next:  dex
        bne     @add
        sta     tape_sum
        rts

; Sends A, the lowest bit first.
send_aim_byte:
        sec
        ror     a
        sta     tape_byte       ; with a 1 above it, which marks its end
@bit:   lda     #AIM_SHORT
        sta     T1LL
        lda     #0
        sta     T1LH
        jsr     await_change
        bcs     @rest
        lda     #<AIM_LONG
        sta     T1LL
        lda     #>AIM_LONG
        sta     T1LH
@rest:  jsr     await_change
        jsr     await_change
        jsr     await_change
        lsr     tape_byte
        bne     @bit
        rts

; Waits until the timer has taken its latch. Keeps A and C.
await_change:
        bit     IFR
        bvc     await_change
        bit     T1L
        rts

; Writes from `first` up to, but not with, ADDR. Keeps nothing.
write_kim_record:
        copy_word first, pointer
        jsr     clear_sum
        jsr     start_writing
        lda     #KIM_LEADER
        sta     byte_count
@leader:
        lda     #SYN
        jsr     send_kim_character
        dec     byte_count
        bne     @leader
        lda     #'*'
        jsr     send_kim_character
        lda     kim_id
        jsr     send_kim_byte
        lda     first
        jsr     @summed
        lda     first + 1
@byte:  jsr     @summed
        lda     pointer
        cmp     ADDR
        lda     pointer + 1
        sbc     ADDR + 1
        bcs     @end
        jsr     peek_next
        jmp     @byte
@end:   lda     #'/'
        jsr     send_kim_character
        lda     checksum
        jsr     send_kim_byte
        lda     checksum + 1
        jsr     send_kim_byte
        jsr     @eot
@eot:   lda     #EOT
        bne     send_kim_character
@summed:
        jsr     add_to_sum

; Send A as two hex characters, and as one character. Change X and Y.
send_kim_byte:
        pha
        lsr     a
        lsr     a
        lsr     a
        lsr     a
        jsr     @digit
        pla
@digit: jsr     hex_character
send_kim_character:
        sec
        ror     a
        sta     tape_byte
@bit:   php
        jsr     @high
        plp
        bcs     @one
        jsr     @high
        jmp     @last
@one:   jsr     @low
@last:  jsr     @low
        lsr     tape_byte
        bne     @bit
        rts
@high:  lda     #KIM_HIGH       ; a third of a bit
        ldx     #18
        ldy     #6
        bne     @third
@low:   lda     #KIM_LOW
        ldx     #12
        ldy     #4
@third: sta     T1LL
        lda     TSPEED
        cmp     #KIM_TRIPLE
        bne     @half
        tya
        tax
@half:  jsr     await_change
        dex
        bne     @half
        rts
