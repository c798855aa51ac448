; The commands that show and change memory.

; In: X the count of numbers. If there is one, it becomes the current address. Changes X.
take_any_address:
        txa
        beq     done
        jmp     P3SCR

; Prints CURAD on a new line. Changes A and X.
show_address:
        jsr     CRLF
        lda     CURAD
        ldx     CURAD + 1
        jmp     OUTXAH

; Stores A at CURAD. In: Y=0. Out: Z=0 if it has not arrived, which is counted. Changes A.
store:  sta     (CURAD),y
        eor     (CURAD),y
        beq     done
        jsr     count_error
done:   rts

; The same, with a question mark if it fails.
store_or_query:
        jsr     store
        beq     done
        jmp     OUTQM

; M v,a,b
search: jsr     P2SCR
        dec     is_searching
find:   lda     (CURAD),y
        cmp     PARM1
        beq     show_cell
find_next:
        jsr     step_range
        bcc     find
        clc
        rts

; M and M a
modify: jsr     take_any_address
show_cell:
        jsr     show_address
        jsr     COMMA
        lda     (CURAD),y
        jsr     OUTBYT
        jsr     COMMA
        jsr     INBYTE
        bcc     @store
        beq     @done
        cmp     #':'
        beq     @character
        ldx     #@steps - @step_keys - 1
@key:   cmp     @step_keys,x
        beq     @step
        dex
        bpl     @key
        cmp     #'G'
        bne     @fail
        bit     is_searching
        bmi     find_next
@fail:  sec
        rts
@done:  clc
        rts
@character:
        jsr     to_input
        and     #$7F
@store: jsr     store_or_query
        ldx     #0
@step:  lda     @steps,x
        bpl     @add
        dec     CURAD + 1
@add:   clc
        adc     CURAD
        sta     CURAD
        bcc     show_cell
        inc     CURAD + 1
        bcs     show_cell
@step_keys:
        .byte   " ><+-"
@steps: .byte   1, 1, <-1, 8, <-8

; D and D a
deposit:
        jsr     take_any_address
@line:  jsr     show_address
        ldx     #8
@byte:  jsr     SPACE
        jsr     INBYTE
        bcc     @store
        beq     @done
        cmp     #'>'            ; the keypad has no blank
        beq     @skip
        cmp     #' '
        bne     @fail
@skip:  jsr     SPACE
        jmp     @next
@store: jsr     store_or_query
@next:  jsr     next_address
        dex
        bne     @byte
        beq     @line
@done:  clc
        rts
@fail:  sec
        rts

; V and V a
verify_line:
        jsr     take_any_address
        clc
        lda     CURAD
        adc     #7
        sta     PARM3
        lda     CURAD + 1
        adc     #0
        sta     PARM3 + 1
        bcc     verify
        dec     PARM3 + 1       ; no further than FFFF
        lda     #$FF
        sta     PARM3
        bne     verify

; V a,b
verify_range:
        jsr     P2SCR
verify: jsr     ZERCK
@line:  jsr     show_address
        ldx     #8
@byte:  jsr     SPACE
        jsr     show_and_sum
        bcs     @sum
        dex
        bne     @byte
@sum:   php
        jsr     COMMA
        lda     CHKSUM
        jsr     OUTBYT
        plp
        bcs     @total
        jsr     INSTAT
        bcc     @line
@total: jsr     CRLF
show_checksum:
        lda     CHKSUM
        ldx     CHKSUM + 1
        jsr     OUTXAH
        clc
        rts

; Prints the byte at CURAD, adds it to the checksum, and goes on as step_range. In: Y=0.
show_and_sum:
        lda     (CURAD),y
        jsr     sum_and_show
        jmp     step_range

; Adds A to the checksum, and prints it.
sum_and_show:
        jsr     CHKSAD
        jmp     OUTBYT

; F v,a,b
fill:   jsr     P2SCR
@byte:  lda     PARM1
        jsr     store
        jsr     step_range
        bcc     @byte
        jmp     end_with_count

; B to,a,b. A move upwards goes from the end, so that it does not overwrite its own source.
move_block:
        sec                     ; PARM3 becomes the size less one
        lda     PARM3
        sbc     PARM2
        sta     PARM3
        lda     PARM3 + 1
        sbc     PARM2 + 1
        sta     PARM3 + 1
        bcs     @sized
        lda     #'B'
        sec
        rts
@sized: lda     PARM2
        sta     pointer
        cmp     PARM1
        lda     PARM2 + 1
        sta     pointer + 1
        sbc     PARM1 + 1
        ldx     #PARM1 - PARM3
        jsr     take_address
        bcc     @from_end
@up:    jsr     @move_byte
        bcs     @done
        jsr     next_address
        inc     pointer
        bne     @up
        inc     pointer + 1
        bcc     @up
@from_end:
        ldx     #pointer
        jsr     @add_size
        ldx     #CURAD
        jsr     @add_size
@down:  jsr     @move_byte
        bcs     @done
        ldx     #pointer
        jsr     @step_back
        ldx     #CURAD
        jsr     @step_back
        bcc     @down
@done:  jmp     end_with_count

@move_byte:                     ; C=1 after the last one
        lda     (pointer),y
        jsr     store
        sec
        lda     PARM3
        bne     @count
        lda     PARM3 + 1
        beq     @last
        dec     PARM3 + 1
@count: dec     PARM3
        clc
@last:  rts

@add_size:                      ; to the address at X in page 0
        clc
        lda     0,x
        adc     PARM3
        sta     0,x
        lda     1,x
        adc     PARM3 + 1
        sta     1,x
        rts

@step_back:
        lda     0,x
        bne     @low
        dec     1,x
@low:   dec     0,x
        rts

; SD w,a
store_word:
        jsr     P3SCR
        lda     PARM2
        jsr     store
        jsr     next_address
        lda     PARM2 + 1
        jsr     store
        jmp     end_with_count
