; Unpacking a tune, as tune.inc writes it, into the queues.

; In: score = its address. Out: the voices are ready to play it. Changes A, X, Y.
unpack: jsr rewind_queues
        ldx #VOICE_COUNT - 1
@voice: lda #0
        sta crumbs,x
        sta last_pitches,x
        sta top_pitches,x
        sta last_gates,x
        lda #ORGAN
        sta chosen_sounds,x
        dex
        bpl @voice
        lda #FIRST_TEMPO
        jsr set_tempo
        jsr set_mark
@pair:  ldy #0
        lda (score),y
        tax
        iny
        lda (score),y
        tay
        lda score
        clc
        adc #2
        sta score
        bcc @kind
        inc score+1
@kind:  cpx #ORDER_END
        bcs close_queues
        jsr @obey
        jmp @pair
@obey:  cpx #ORDER_REST
        bcs @order
        jmp add_note
@order: lda @high-ORDER_REST,x
        pha
        lda @low-ORDER_REST,x
        pha
        tya
        rts
.define ORDERS add_rest - 1, set_singer - 1, set_tempo - 1, set_sound - 1, set_mark - 1, go_back - 1
@low:   .lobytes ORDERS
@high:  .hibytes ORDERS

; Ends each queue with a short rest and an endless one, and gives each voice its sound. The tune is
; over when the first voice that has notes comes to the endless rest. Changes A, X, Y.
close_queues:
        ldx #VOICE_COUNT - 1
@voice: stx singer
        lda #LAST_FRAMES
        sta product+1
        lda #0
        sta product+2
        jsr append_rest
        lda #$FF
        sta product+1
        sta product+2
        jsr append_rest
        lda chosen_sounds,x
        ldy top_pitches,x
        jsr bank_for
        sta banks,x
        ldy chosen_sounds,x
        lda envelope_of_sound,y
        pha
        txa
        asl
        tay
        pla
        sta envelopes+1,y
        lda nexts,y             ; more than the two rests?
        eor #2 * NOTE_SIZE
        sta scratch
        lda nexts+1,y
        and #QUEUE_PAGES - 1
        ora scratch
        bne @timer
        cpx #VOICE_COUNT - 1
        bne @next
@timer: sty timekeeper
        lda nexts,y
        sta finish
        lda nexts+1,y
        sta finish+1
@next:  dex
        bpl @voice
    .repeat VOICE_COUNT, voice
        lda banks+voice
        sta page_of(voice)
    .endrepeat
; Changes A, X.
rewind_queues:
        ldx #0
        lda #>queues
@voice: sta nexts+1,x
        pha
        lda #0
        sta nexts,x
        sta lefts,x
        sta lefts+1,x
        pla
        clc
        adc #QUEUE_PAGES
        inx
        inx
        cpx #2 * VOICE_COUNT
        bne @voice
        rts

; Each order has its value in A and Y, and may change A, X and Y.

set_singer:
        sta singer
        rts

set_sound:
        and #VOICE_COUNT - 1
        tax
        tya
        lsr
        lsr
        sta chosen_sounds,x
        rts

; A quarter has a length of 24, so pace = 256 * FRAMES_A_MINUTE / 24 / tempo.
set_tempo:
        sta factor
        lda #0
        sta pace
        lda #<(FRAMES_A_MINUTE / (WHOLE / 4))
        sta pace+1
        lda #>(FRAMES_A_MINUTE / (WHOLE / 4))
        sta pace+2
        lda #0
        ldx #24
@bit:   asl pace
        rol pace+1
        rol pace+2
        rol
        bcs @take
        cmp factor
        bcc @next
@take:  sbc factor
        inc pace
@next:  dex
        bne @bit
        rts

; A repeat goes back once, to the last mark or repeat, at the tempo that there was then.
go_back:
        lda is_repeating
        bne set_mark
        inc is_repeating
    .repeat 2, n
        lda marked+n
        sta score+n
        lda marked_pace+n
        sta pace+n
    .endrepeat
        rts

set_mark:
    .repeat 2, n
        lda score+n
        sta marked+n
        lda pace+n
        sta marked_pace+n
    .endrepeat
        lda #0
        sta is_repeating
        rts

; In: Y = a length. Out: product+1 = its frames, in two bytes; X = singer. Changes A, Y.
count_frames:
        sty factor
        lda #0
        sta product+1
        sta product+2
        ldy #8
@bit:   lsr factor
        bcc @shift
        lda product+1
        clc
        adc pace
        sta product+1
        lda product+2
        adc pace+1
        sta product+2
@shift: ror product+2
        ror product+1
        ror product
        dey
        bne @bit
        ldx singer
        lda product
        clc
        adc crumbs,x
        sta crumbs,x
        bcc @done
        inc product+1
        bne @done
        inc product+2
@done:  rts

; Out: note = the address of the singer's last note. Keeps X. Changes A, Y.
find_last_note:
        txa
        asl
        tay
        lda nexts,y
        sec
        sbc #NOTE_SIZE
        sta note
        lda nexts+1,y
        sbc #0
        sta note+1
        rts

; In: X = a pitch, perhaps TIED, and Y = its length. Changes A, X, Y.
add_note:
        stx scratch
        jsr count_frames
        jsr find_last_note
        lda scratch
        and #<~TIED
        ldy last_gates,x
        beq @new
        cmp last_pitches,x
        bne @new
        bit scratch
        bvs @tie
        lda #GATE_PARTED        ; the same pitch again can only be heard after a dip
        ldy #1
        sta (note),y
        lda last_pitches,x
@new:   sta last_pitches,x
        cmp top_pitches,x
        bcc @append
        sta top_pitches,x
@append:
        lda #GATE_JOINED
        bne append
@tie:   ldy #2
        lda (note),y
        clc
        adc product+1
        pha
        iny
        lda (note),y
        adc product+2
        bcs @full
        sta (note),y
        dey
        pla
        sta (note),y
        rts
@full:  pla
        jmp @append

; A rest keeps the last pitch, which dies away in it.
add_rest:
        jsr count_frames
append_rest:
        lda #GATE_REST
; Adds a note with the gate A and the frames in product+1 to the queue of voice X.
; Keeps X. Changes A, Y.
append: sta last_gates,x
        txa
        asl
        tay
        lda nexts,y
        clc
        adc #NOTE_SIZE
        sta nexts,y
        lda nexts+1,y
        adc #0
        sta nexts+1,y
        jsr find_last_note
        ldy #0
        lda last_pitches,x
        sta (note),y
        iny
        lda last_gates,x
        sta (note),y
        iny
        lda product+1
        sec
        sbc #1
        sta (note),y
        iny
        lda product+2
        sbc #0
        sta (note),y
        rts
