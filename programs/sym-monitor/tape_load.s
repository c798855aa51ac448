; Loading from cassette. The input is the squared signal itself, so each change of it is timed.

TAPE_IN         = $40           ; PB6 of 6522 no. 1
CR_COLUMN       = $10
LEADER_SYNS     = 11
ANY_ID          = $00
ELSEWHERE_ID    = $FF

; In counts of 8 cycles, less those that pass between reading the timer and starting it again.
LONG_WAVE       = (352 - 2 * 6) / 8
LONG_HALF       = (560 - 6) / 8

ERROR_SUM       = $CC
ERROR_DIGIT     = $FF

; In: Y 00 or HIGH_SPEED; PARM1 the ID, ANY_ID, or ELSEWHERE_ID for the place PARM2, and at high
; speed the end + 1 in PARM3. Out: C=0; or C=1 and a code in A, CR if that key ended it.
; Changes all.
        entry LOADT
        jsr     start_motor
        tsx
        stx     tape_stack
        lda     #FOR_KEYS
        jsr     configure
        lda     #SELECT_NOTHING | $07   ; only the row of CR stays low
        sta     PBDA
        lda     DDRB1
        and     #<~TAPE_IN
        sta     DDRB1

@search:
        jsr     read_bit
        ror     tape_byte
        lda     tape_byte
        cmp     #SYN
        bne     @search
        lda     #<-(LEADER_SYNS - 1)
        sta     error_count
@leader:
        jsr     read_character
        cmp     #SYN
        bne     @start
        bit     error_count
        bpl     @leader
        inc     error_count
        jmp     @leader
@start: bit     error_count
        bmi     @search
        cmp     #'*'
        bne     @search
        jsr     read_byte
        bcs     @search
        ldx     PARM1
        beq     @header
        inx
        beq     @header
        cmp     PARM1
        bne     @search

@header:
        jsr     ZERCK
        jsr     read_summed
        sta     CURAD
        jsr     read_summed
        sta     CURAD + 1
        lda     PARM1
        cmp     #ELSEWHERE_ID
        bne     @placed
        jsr     P2SCR
@placed:
        bit     tape_mode
        bmi     @fast

@slow:  jsr     read_byte
        bcs     @end
        jsr     CHKSAD
        jsr     keep_byte
        jmp     @slow
@end:   cmp     #'/'
        beq     @sum
        bne     bad_digit

@fast:  jsr     read_summed
        pha
        jsr     read_summed
        tay
        pla
        ldx     PARM1
        inx
        beq     @data
        sta     PARM3
        sty     PARM3 + 1
@data:  jsr     compare_address
        beq     @mark
        jsr     read_summed
        jsr     keep_byte
        jmp     @data
@mark:  jsr     read_character
        cmp     #'/'
        beq     @sum
        lda     #'/'
        bne     give_up

@sum:   jsr     read_byte
        bcs     bad_digit
        cmp     CHKSUM
        bne     @bad_sum
        jsr     read_byte
        bcs     bad_digit
        cmp     CHKSUM + 1
        bne     @bad_sum
        clc
        bcc     stop_motor
@bad_sum:
        lda     #ERROR_SUM
        bne     give_up

bad_digit:
        lda     #ERROR_DIGIT

; Leaves LOADT from any depth, with the code in A.
give_up:
        ldx     tape_stack
        txs
        sec

; Keeps A and C. Changes X.
stop_motor:
        ldx     #MOTOR_OFF
        stx     PCR1
        rts

; What loading and saving begin with. In: Y the format. Changes A.
start_motor:
        cld
        jsr     ACCESS
        sty     tape_mode
        lda     #MOTOR_ON
        sta     PCR1
        rts

; Stores A at CURAD, and steps on. Changes Y.
keep_byte:
        ldy     #0
        sta     (CURAD),y
        jmp     next_address

; Out: the next byte in A, added to the checksum. Changes X and Y.
read_summed:
        jsr     read_byte
        bcs     bad_digit
        jmp     CHKSAD

; Out: C=0 and the next byte in A; or C=1 and a character that is no hex digit. Changes X and Y.
read_byte:
        jsr     read_character
        clc
        bit     tape_mode
        bmi     @done
        jsr     ASCNIB
        bcs     @done
        asl
        asl
        asl
        asl
        sta     pointer
        jsr     read_character
        jsr     ASCNIB
        bcs     @done
        ora     pointer
@done:  rts

; Out: the next character in A. Changes X and Y.
read_character:
        lda     #8
        bit     tape_mode
        bpl     @count
        lda     #9              ; the 0 between two bytes passes through, and falls out
@count: sta     tape_bits
@bit:   jsr     read_bit
        ror     tape_byte
        dec     tape_bits
        bne     @bit
        lda     tape_byte
        bit     tape_mode
        bmi     @done
        and     #$7F
@done:  rts

; Out: the next bit in C. Changes A, X and Y.
read_bit:
        bit     tape_mode
        bpl     @tones
        jsr     time_edge       ; a 1 has a change within its bit
        cmp     #LONG_HALF
        bcs     @zero
        jsr     time_edge
        cmp     #LONG_HALF
        bcs     @zero           ; that was the second half of a 1: now it is in step
        sec
        rts
@zero:  clc
        rts

@tones: jsr     time_wave       ; the work between two bits has made this one seem longer
        ldx     #0
@high:  inx
        jsr     time_wave
        bcc     @high
@low:   dex
        jsr     time_wave
        bcs     @low
        txa                     ; a 1 has more waves of the low tone than of the high one
        asl
        rts

; Waits for two changes. Out: C=1 for a wave of the low tone. Changes A and Y.
time_wave:
        jsr     time_edge
        sta     tape_time
        jsr     time_edge
        clc
        adc     tape_time
        bcs     @done
        cmp     #LONG_WAVE
@done:  rts

; Waits for a change, or gives up if CR is pressed. Out: the counts since the last one in A.
; Changes Y.
time_edge:
        ldy     #$FF
@wait:  lda     ORB1
        and     #TAPE_IN
        cmp     tape_level
        bne     @changed
        lda     PADA
        and     #CR_COLUMN
        bne     @wait
        jsr     INSTAT
        lda     #CR
        jmp     give_up
@changed:
        sta     tape_level
        lda     TIMER_COUNT
        eor     #$FF
        sty     TIMER_8
        rts
