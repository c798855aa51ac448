; Saving to cassette. The 6532's timer measures each half-wave, while the next is being prepared.

SLOW_SYNS       = 256
FAST_SYNS       = 896
EDGE_CYCLES     = 14            ; from a time-out to the timer's next start, on average

HIGH_HALF       = 137 - EDGE_CYCLES
LOW_HALF        = 207 - EDGE_CYCLES
HIGH_THIRD      = 18            ; half-waves in a third of a bit
LOW_THIRD       = 12

ONE_FIRST       = 266 - EDGE_CYCLES
ONE_SECOND      = (735 - 266 - EDGE_CYCLES + 4) / 8
WHOLE_BIT       = (735 - EDGE_CYCLES + 4) / 8
BETWEEN_BYTES   = (775 - EDGE_CYCLES + 4) / 8

; In: Y 00 or HIGH_SPEED; PARM1 the ID, PARM2 the start, PARM3 the end + 1. Out: C=0. Changes all.
        entry DUMPT
        jsr     start_motor
        lda     #FOR_BEEPER
        jsr     configure
        jsr     sum_record
        jsr     P2SCR
        lda     #SELECT_TAPE | SELECT_NOTHING
        sta     tape_level
        sta     TIMER_1

        ldx     #<-SLOW_SYNS
        lda     #>-SLOW_SYNS
        bit     tape_mode
        bpl     @count
        ldx     #<-FAST_SYNS
        lda     #>-FAST_SYNS
@count: stx     pointer
        sta     pointer + 1
@leader:
        lda     #SYN
        jsr     write_character
        inc     pointer
        bne     @leader
        inc     pointer + 1
        bne     @leader

        lda     #'*'
        jsr     write_character
        lda     PARM1
        jsr     write_byte
        lda     PARM2
        ldx     PARM2 + 1
        jsr     write_word
        bit     tape_mode
        bpl     @test
        lda     PARM3
        ldx     PARM3 + 1
        jsr     write_word
        jmp     @test
@data:  ldy     #0
        lda     (CURAD),y
        jsr     write_byte
        inc     CURAD
        bne     @test
        inc     CURAD + 1
@test:  lda     CURAD
        cmp     PARM3
        bne     @data
        lda     CURAD + 1
        cmp     PARM3 + 1
        bne     @data

        lda     #'/'
        jsr     write_character
        lda     CHKSUM
        ldx     CHKSUM + 1
        jsr     write_word
        lda     #EOT
        tax
        jsr     write_word
        jsr     half_wave_8     ; ends the last one
        lda     #SELECT_NOTHING
@rest:  bit     TIMER_FLAG
        bpl     @rest
        sta     PBDA
        clc
        jmp     stop_motor

; Sums the record beforehand, as there is no time between two half-waves. Changes A, X and Y.
sum_record:
        jsr     ZERCK
        tay
        ldx     #PARM2 + 1 - PARM3
@header:
        lda     PARM3,x
        jsr     CHKSAD
        dex
        bmi     @start
        cpx     #PARM2 - PARM3
        bcs     @header
        bit     tape_mode       ; only high speed has the end
        bmi     @header
@start: jsr     P2SCR
@byte:  jsr     compare_address
        beq     @done
        lda     (CURAD),y
        jsr     CHKSAD
        jsr     next_address
        jmp     @byte
@done:  rts

; Writes A and then X. This and those below change A, X and Y.
write_word:
        stx     pointer
        jsr     write_byte
        lda     pointer

; Writes A: as it is at high speed, and otherwise as two hex digits.
write_byte:
        bit     tape_mode
        bmi     write_character
        pha
        lsr
        lsr
        lsr
        lsr
        jsr     @digit
        pla
        and     #$0F
@digit: cmp     #10
        bcc     @figure
        adc     #'A' - '9' - 2
@figure:
        adc     #'0'

write_character:
        sec                     ; marks the end of the bits
        ror
        sta     tape_byte
        bit     tape_mode
        bmi     @fast
@slow:  ldx     #2 * HIGH_THIRD
        lda     #LOW_THIRD
        bcc     @tones
        ldx     #HIGH_THIRD
        asl
@tones: sta     tape_bits
        lda     #HIGH_HALF
@high:  jsr     half_wave_1
        dex
        bne     @high
        ldx     tape_bits
        lda     #LOW_HALF
@low:   jsr     half_wave_1
        dex
        bne     @low
        lsr     tape_byte
        bne     @slow
        rts

@fast:  lda     #WHOLE_BIT
        bcc     @last
        lda     #ONE_FIRST
        jsr     half_wave_1
        lda     #ONE_SECOND
@last:  jsr     half_wave_8
        lsr     tape_byte
        bne     @fast
        lda     #BETWEEN_BYTES

; Wait for the running half-wave to end, and start one of A counts of 8 cycles, or of 1. Change Y.
half_wave_8:
        jsr     flip_level
@wait:  bit     TIMER_FLAG
        bpl     @wait
        sty     PBDA
        sta     TIMER_8
        rts

half_wave_1:
        jsr     flip_level
@wait:  bit     TIMER_FLAG
        bpl     @wait
        sty     PBDA
        sta     TIMER_1
        rts

; Out: the next value for the port in Y.
flip_level:
        ldy     #SELECT_TAPE
        cpy     tape_level
        bne     @keep
        ldy     #SELECT_TAPE | SELECT_NOTHING
@keep:  sty     tape_level
        rts
