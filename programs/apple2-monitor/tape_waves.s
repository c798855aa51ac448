; The cassette's waves.

LEAST_ONE       = 57            ; rounds of await_edge in a whole wave
LEAST_LEADER    = 36            ; and in half of one

; Reads a byte from the cassette. A bit is a whole wave: about 500 cycles for a 0 and 1000 for a 1.
; Changes X.
read_tape_byte:
        lda #1                  ; it comes out after eight bits
        sta tape_bits
@bit:   jsr time_half_wave
        jsr await_edge
        cpx #LEAST_ONE
        rol tape_bits
        bcc @bit
        lda tape_bits
        rts

; Out: X = the time to the input's next change, in rounds of 12 cycles. The second adds to X.
time_half_wave:
        ldx #0
await_edge:
        inx
        lda TAPEIN
        eor tape_level
        bpl await_edge
        same_page await_edge
        eor tape_level
        sta tape_level
        rts

; Waits 5X + 18 cycles with its JSR, and 250 more if C is set, and flips the cassette output.
; Keeps A and C; changes X and Y.
write_half_wave:
        bcc @short
        ldy #50
@long:  dey
        bne @long
@short: dex
        bne @short
        same_page write_half_wave
        bit TAPEOUT
        rts

; Writes A, highest bit first. X is the wait before the first change, which is shorter by what the
; caller has used. Keeps nothing.
write_tape_byte:
        sec                     ; it marks the end
        rol a
@bit:   jsr write_half_wave
        ldx #46
        jsr write_half_wave
        ldx #45
        asl a
        bne @bit
        rts
