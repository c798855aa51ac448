; A record on the cassette: a leader, two short half-waves, the bytes, and a check byte.

LEADER_PAGES    = 64            ; of 256 half-waves

; Writes the leader and the two short half-waves. Keeps nothing.
write_leader:
        lda #LEADER_PAGES
        sta tape_bits
        ldy #0
        clc
@half:  ldx #125                ; 652 cycles
        jsr write_half_wave
        nop
        dey
        bne @half
        dec tape_bits
        bne @half
        ldx #32                 ; 195
        jsr write_half_wave
        ldx #46                 ; 250
        jmp write_half_wave

; Adds A to the check byte, and keeps it.
add_to_sum:
        pha
        eor tape_sum
        sta tape_sum
        pla
        rts

        entry WRITE
        lda #$FF
        sta tape_sum
        jsr write_leader
        ldx #35
@byte:  ldy #0
        lda (A1L),y
        jsr add_to_sum
        jsr write_tape_byte
        jsr advance
        ldx #29
        bcc @byte
        lda tape_sum
        ldx #36
        jsr write_tape_byte
        jmp BELL

; The leader is known by 256 long half-waves in a row.
        entry READ
@again: ldy #0
@leader:
        jsr time_half_wave
        cpx #LEAST_LEADER
        bcc @again
        dey
        bne @leader
@sync:  jsr time_half_wave
        cpx #LEAST_LEADER
        bcs @sync
        jsr time_half_wave
        dey
        sty tape_sum
        iny
        jmp read_record

        entry PRERR
        lda #'E' | HIGH
        jsr COUT
        lda #'R' | HIGH
        jsr print_twice
        jmp BELL

        falls_into BELL
        lda #KEY_BELL
        jmp COUT
