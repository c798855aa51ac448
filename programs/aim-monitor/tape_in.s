; Reading tapes. Time is counted in turns of a loop of 15 cycles. Each limit lies halfway between
; two lengths, less the cycles that pass outside that loop.

AIM_HALF_LIMIT  = (314 - 40) / 15
AIM_WAVE_LIMIT  = (628 - 62) / 15
KIM_HALF_LIMIT  = (171 - 51) / 15
FEWEST_SYNS     = 4

; Finds the first block of the file `name`, or of any file if that is blank. Keeps nothing.
open_tape_input:
        jsr     read_block
        bne     open_tape_input
        lda     TABUFF
        bne     open_tape_input
        ldx     #NAME_LENGTH
        lda     name
        cmp     #' '
        beq     @found
@compare:
        lda     TABUFF,x
        cmp     name - 1,x
        bne     open_tape_input
        dex
        bne     @compare
@found: lda     #1
        sta     BLK
        lda     #NAME_LENGTH + 1
        sta     tape_index
        rts

; Out: the file's next byte in A.
read_tape:
        jsr     PHXY
        ldx     tape_index
        cpx     #BLOCK_LENGTH
        bcc     @take
        jsr     read_block
        bne     @error
        lda     TABUFF
        cmp     BLK
        bne     @error
        inc     BLK
        ldx     #1
@take:  lda     TABUFF,x
        inx
        stx     tape_index
        jsr     PLXY
        rts
@error: jmp     load_error

; Reads the next block, and shows its number. Out: Z=1 if its sum is right. Keeps nothing.
read_block:
        lda     #LINES_TAPE_IN
        jsr     start_tape
        lda     #'#'
        jsr     find_mark
        ldx     #0
@byte:  jsr     read_character
        sta     TABUFF,x
        inx
        cpx     #BLOCK_LENGTH + 2
        bne     @byte
        jsr     stop_tape
        lda     TABUFF
        lsr     a
        lsr     a
        lsr     a
        lsr     a
        ldx     #COLUMNS - 2
        jsr     @show
        lda     TABUFF
        inx
        jsr     @show
        jsr     sum_block
        cmp     TABUFF + BLOCK_LENGTH
        bne     @done
        lda     tape_sum + 1
        cmp     TABUFF + BLOCK_LENGTH + 1
@done:  rts
@show:  jsr     hex_character
        ora     #$80
        jmp     OUTDD1

; Waits for a run of SYN that ends with the mark in A. Keeps nothing.
find_mark:
        sta     tape_sum
@again: ldx     #0
@hunt:  jsr     read_bit
        ror     tape_byte
        lda     tape_byte
        cmp     #SYN
        bne     @hunt
@run:   jsr     read_character
        cmp     #SYN
        bne     @other
        cpx     #FEWEST_SYNS
        bcs     @run
        inx
        bcc     @run
@other: cpx     #FEWEST_SYNS
        bcc     @again
        cmp     tape_sum
        bne     @again
        rts

; Reads the record `kim_id`, or any if that is 00. Keeps nothing.
read_kim_record:
        lda     #LINES_TAPE_IN
        jsr     start_tape
@seek:  lda     #'*'
        jsr     find_mark
        jsr     clear_sum
        jsr     @byte
        ldx     kim_id
        beq     @address
        cmp     kim_id
        bne     @seek
@address:
        jsr     @byte
        sta     pointer
        jsr     add_to_sum
        jsr     @byte
        sta     pointer + 1
        jsr     add_to_sum
@data:  jsr     read_character
        and     #$7F
        cmp     #'/'
        beq     @sum
        jsr     @digits
        jsr     add_to_sum
        jsr     take_byte
        jmp     @data
@sum:   jsr     @byte
        cmp     checksum
        bne     @error
        jsr     @byte
        cmp     checksum + 1
        bne     @error
        rts
@byte:  jsr     read_character
@digits:
        jsr     @digit
        jsr     read_character
@digit: and     #$7F
        jsr     PACK
        bcs     @error
        rts
@error: jmp     load_error

; Out: eight bits in A, the lowest first. Changes Y.
read_character:
        lda     #$80            ; falls out after them
        sta     tape_byte
@bit:   jsr     read_bit
        ror     tape_byte
        bcc     @bit
        lda     tape_byte
        rts

; Out: a bit in C. Changes Y.
read_bit:
        lda     INFLG
        cmp     #'K'
        beq     read_kim_bit
@first: ldy     #0              ; every bit begins with a short half-wave
        jsr     time_half
        cpy     #AIM_HALF_LIMIT
        bcs     @first
        jsr     time_half
        jsr     time_wave
        lda     #AIM_WAVE_LIMIT
        sty     tape_score
        cmp     tape_score
        rts

; The bit is 1 if its low tone lasts longer than its high one, at any speed.
read_kim_bit:
        lda     #$80 - 2        ; the half-wave that ended the last bit was this one's
        sta     tape_score
@high:  ldy     #0
        jsr     time_half
        cpy     #KIM_HALF_LIMIT
        bcs     @low
        dec     tape_score
        dec     tape_score
        jmp     @high
@low:   lda     tape_score
        adc     #3 - 1
        sta     tape_score
        ldy     #0
        jsr     time_half
        cpy     #KIM_HALF_LIMIT
        bcs     @low
        asl     tape_score
        rts

; Out: the length of two half-waves in Y.
time_wave:
        ldy     #0
        jsr     time_half
; Counts in Y until the input changes. ESC ends a silence.
time_half:
        lda     DRB
        eor     tape_level
        bmi     @changed
        iny
        bne     time_half
        lda     DRB2
        bmi     time_half       ; no key of ESC's column is down
        txa
        pha
        jsr     RCHEK
        pla
        tax
        ldy     #0
        beq     time_half
@changed:
        eor     tape_level
        sta     tape_level
        rts
