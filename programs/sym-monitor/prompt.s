; The prompt: reading a command with its numbers, and running it.
;
; A command is called with the count of its numbers in X, and Y=0. It may change all registers, and
; returns C=0, or C=1 with the byte for the error message in A.

; Reads and runs one command. Changes A, X and Y.
do_command:
        jsr     read_command
        bcc     @done
        pha
        jsr     CRLF
        lda     #'E'
        jsr     OUTCHR
        lda     #'R'
        jsr     OUTCHR
        jsr     SPACE
        pla
        jmp     OUTBYT
@done:  rts

read_command:
        jsr     CRLF
        lda     #'.'
        jsr     OUTCHR
@name:  jsr     INCHR
        beq     read_command
        cmp     #RUBOUT
        beq     @name
        cmp     #CODE_SD        ; such as the LF and the NULs that follow a line
        bcc     @name
        cmp     #' '
        beq     @name
        sta     command
        cmp     #'S'
        beq     @pair
        cmp     #'L'
        beq     @pair
        cmp     #'U'
        bne     @numbers
@pair:  jsr     read_second_letter
        bcs     @syntax
@numbers:
        jsr     SPACE
        jsr     read_numbers
        bcs     @syntax
        jmp     run_command
@syntax:
        jmp     (URSVEC + 1)

; In: A and `command` a first letter. Out: C=0 and the pair's code in `command`; or C=1 and the
; second character in A. Changes X and Y.
read_second_letter:
        jsr     INCHR
        tay
        ldx     #CODE_COUNT - 1
@next:  tya
        cmp     second_letters,x
        bne     @other
        lda     first_letters,x
        cmp     command
        beq     @found
@other: dex
        bpl     @next
        tya
        sec
        rts
@found: txa
        ora     #CODE_SD
        sta     command
        clc
        rts

first_letters:
        .byte   "SLLLUUUUUUUUSSS"
second_letters:
        .byte   "DP1201234567P12"

; Reads up to three numbers and a CR, and skips blanks. Out: C=0; or C=1 and the offending
; character in A. Changes X and Y.
read_numbers:
        lda     #0
        ldx     #PARM1 + 1 - PARNR
@clear: sta     PARNR,x
        dex
        bpl     @clear
@next:  jsr     INCHR
        beq     @done
        cmp     #' '
        beq     @next
        ldx     PARNR
        bne     @begun
        inc     PARNR
@begun: cmp     #','
        beq     @another
        cmp     #'-'
        beq     @another
        jsr     ASCNIB
        bcs     @fail
        ldx     #4
@shift: asl     PARM3
        rol     PARM3 + 1
        dex
        bne     @shift
        ora     PARM3
        sta     PARM3
        jmp     @next
@another:
        cpx     #3
        bcs     @fail
        inc     PARNR
        jsr     shift_numbers
        jmp     @next
@done:  clc
@fail:  rts

; Makes room for one more number, which is 0. Changes A and X.
shift_numbers:
        ldx     #3
@move:  lda     PARM3,x
        sta     PARM2,x
        dex
        bpl     @move
        lda     #0
        sta     PARM3
        sta     PARM3 + 1
        rts

; Runs `command` if the table has it with this count of numbers, and otherwise goes to URCVEC with
; it in A.
run_command:
        ldx     PARNR
        ldy     #0
@next:  lda     commands,y
        beq     @unknown
        cmp     command
        bne     @other
        lda     commands + 1,y
        and     @count_bits,x
        bne     @found
@other: iny
        iny
        iny
        iny
        bne     @next
@unknown:
        lda     command
        jmp     (URCVEC + 1)
@found: lda     commands + 3,y
        pha
        lda     commands + 2,y
        pha
        ldy     #0
        sty     error_count
        sty     is_searching
        rts
@count_bits:
        .byte   WITH_0, WITH_1, WITH_2, WITH_3

WITH_0          = $01
WITH_1          = $02
WITH_2          = $04
WITH_3          = $08

.macro  row     code, counts, routine
        .byte   code, counts
        .addr   routine - 1
.endmacro

commands:
        row     'M', WITH_0 | WITH_1, modify
        row     'M', WITH_3, search
        row     'D', WITH_0 | WITH_1, deposit
        row     'V', WITH_0 | WITH_1, verify_line
        row     'V', WITH_2, verify_range
        row     'R', WITH_0, registers
        row     'G', WITH_0, resume
        row     'G', WITH_1, go
        row     'J', WITH_1, jump
        row     'F', WITH_3, fill
        row     'B', WITH_3, move_block
        row     'C', WITH_1 | WITH_2 | WITH_3, calculate
        row     'W', WITH_1, protect
        row     'E', WITH_1, execute
        row     CODE_SD, WITH_2, store_word
        row     CODE_SP, WITH_2, punch
        row     CODE_LP, WITH_0, read_paper_tape
        row     CODE_S1, WITH_3, save_slowly
        row     CODE_S2, WITH_3, save_fast
        row     CODE_L1, WITH_0 | WITH_1 | WITH_2, load_slowly
        row     CODE_L2, WITH_0 | WITH_1 | WITH_3, load_fast
        .byte   0
