; D, L and 3: programs as paper-tape records, on any device. On tape their fields are binary.

        entry DU11
        lda     OUTFLG
        cmp     #'T'
        bne     @done
        jsr     close_tape_output
@done:  jmp     LL

; Asks FROM= and TO=, until they are right. Out: `first` and ADDR. Keeps nothing.
ask_range:
        jsr     CRCK
        jsr     FROM
        bcs     ask_range
        copy_word ADDR, first
@last:  jsr     BLANK
        jsr     TO
        bcs     @last
        jmp     CRCK

; D
dump:   lda     #0
        sta     record_count
        sta     record_count + 1
        jsr     ask_range
        jsr     WHEREO
        lda     OUTFLG
        cmp     #'K'
        bne     @range
        jsr     write_kim_record
        jmp     LL
@more:  jsr     ask_range
@range: copy_word first, pointer
@record:
        sec                     ; what is left, less 1
        lda     ADDR
        sbc     pointer
        tax
        lda     ADDR + 1
        sbc     pointer + 1
        bcc     @ask
        bne     @full
        cpx     #RECORD_LENGTH
        bcs     @full
        inx
        jsr     write_record
@ask:   jsr     CRCK
        say     more_prompt
        jsr     REDOUT
        cmp     #'Y'
        beq     @more
        jsr     CRCK
        lda     #0
        jsr     begin_record
        jsr     @count
        jsr     @count
        jsr     CRLF
        lda     OUTFLG
        cmp     #'T'
        bne     @close
        lda     #0              ; the original's loader reads three bytes further
        jsr     write_tape
        jsr     write_tape
        jsr     write_tape
@close: jmp     DU11
@full:  ldx     #RECORD_LENGTH
        jsr     write_record
        jsr     RCHEK
        jmp     @record
@count: lda     record_count + 1
        jsr     put_field
        lda     record_count
        jmp     put_field

; Writes X bytes from `pointer` on. Changes X.
write_record:
        txa
        jsr     begin_record
        lda     pointer + 1
        jsr     put_summed
        lda     pointer
        jsr     put_summed
@next:  jsr     peek_next
        jsr     put_summed
        dex
        bne     @next
        lda     checksum + 1
        jsr     put_field
        lda     checksum
        jmp     put_field

; In: the record's length in A.
begin_record:
        pha
        inc     record_count
        bne     @line
        inc     record_count + 1
@line:  jsr     clear_sum
        jsr     CRLF
        lda     #';'
        jsr     OUTALL
        pla
put_summed:
        jsr     add_to_sum
put_field:
        pha
        lda     OUTFLG
        cmp     #'T'
        beq     @binary
        pla
        jmp     NUMA
@binary:
        pla
        jmp     write_tape

clear_sum:
        lda     #0
        sta     checksum
        sta     checksum + 1
        rts

; Keeps A.
add_to_sum:
        pha
        clc
        adc     checksum
        sta     checksum
        bcc     @done
        inc     checksum + 1
@done:  pla
        rts

; 3
verify: lda     #LOAD_VERIFIES
        sta     load_state
        jsr     WHEREI
        lda     INFLG
        cmp     #'T'
        bne     @program
        jsr     read_tape
        cmp     #CR
        beq     @program
@text:  tax                     ; a text ends with an empty line
        jsr     read_tape
        cmp     #CR
        bne     @text
        cpx     #CR
        bne     @text
        jsr     end_load
        jmp     @good
@program:
        jsr     read_program
@good:  ldy     #<(good_text - messages)
        jmp     print_message

; L
load:   lda     #LOAD_STORES
        sta     load_state
        jsr     WHEREI
read_program:
        lda     INFLG
        cmp     #'K'
        bne     @seek
        jsr     read_kim_record
        jmp     end_load
@seek:  jsr     INALL
        cmp     #';'
        bne     @seek
        jsr     clear_sum
        jsr     get_summed
        tax
        jsr     get_summed
        sta     pointer + 1
        jsr     get_summed
        sta     pointer
        txa
        beq     @end
@byte:  jsr     get_summed
        jsr     take_byte
        dex
        bne     @byte
        jsr     get_field
        cmp     checksum + 1
        bne     load_error
        jsr     get_field
        cmp     checksum
        beq     @seek
        bne     load_error
@end:   lda     INFLG
        cmp     #'T'
        beq     end_load
        ldx     #11             ; senders count on its reading ten digits and a character more
@rest:  jsr     INALL
        dex
        bne     @rest
end_load:
        lda     #LOAD_DONE
        sta     load_state
        jmp     LL

load_error:
        ldy     #<(error_text - messages)
        jmp     fail

; Stores A at `pointer`, unless this is only a check.
take_byte:
        bit     load_state
        bmi     @skip
        jmp     store_next
@skip:  jmp     advance

get_summed:
        jsr     get_field
        jmp     add_to_sum

; Out: a byte of a record in A.
get_field:
        lda     INFLG
        cmp     #'T'
        bne     @hex
        jmp     read_tape
@hex:   jsr     @digit
@digit: jsr     INALL
        jsr     PACK
        bcs     load_error
        rts
