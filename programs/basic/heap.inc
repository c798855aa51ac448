; The room for strings, which grows down from the top of memory.
;
; A string never changes, so any number of descriptors (length, address) may share it. After its
; characters come two bytes: its length and 0. The collector first threads all the descriptors of
; each string into a list that begins in those two bytes. Then it slides the strings that have a
; list to the top, and writes the new address all along the list. Both passes take linear time.

; Out: A (high) and X = the bytes between the variables and the strings.
room_left:
        sec
        lda strings_start
        sbc free_start
        tax
        lda strings_start+1
        sbc free_start+1
        rts

; Makes sure that `count` bytes are free. Only strings in variables and in `values` survive it.
; Changes A, X and Y.
need_room:
        jsr @test
        bcs @done
        jsr collect_garbage
        jsr @test
        bcs @done
        jmp out_of_memory
@test:  jsr room_left
        cpx count
        sbc count+1
@done:  rts

; Makes room for a string of A characters, as `need_room` does. An empty one takes none.
; Out: `target` and `strings_start` = its address. Changes A, X, Y and `count`.
allocate_string:
        tay
        beq @done
        pha
        clc
        adc #2
        sta count
        lda #0
        rol a
        sta count+1
        jsr need_room
        sec
        lda strings_start
        sbc count
        sta strings_start
        sta target
        lda strings_start+1
        sbc count+1
        sta strings_start+1
        sta target+1
        pla
        tay
        sta (target),y
        lda #0
        iny
        bne @mark
        inc target+1
        sta (target),y
        dec target+1
        rts
@mark:  sta (target),y
@done:  rts

; Out: acc+1 (high) and acc+2 = the free bytes, with the garbage gone. Changes A, X and Y.
free_bytes:
        jsr collect_garbage
        jsr room_left
        jmp set_whole

fn_fre: jsr free_bytes
        jmp from_unsigned

; Changes A, X and Y.
heap_record     := product
heap_array_end  := product + 2
heap_index      := product + 4
collect_garbage:
        ldx #0
@value: cpx value_top
        beq @chains
        lda values,x
        cmp #TAG_STRING
        bne @next_value
        inx
        stx heap_link           ; `values` begins a page
        dex
        lda #>values
        sta heap_link+1
        jsr thread_descriptor
@next_value:
        txa
        clc
        adc #VALUE_SIZE
        tax
        bne @value              ; always

@chains:
        lda #CHAINS - 1
        sta heap_index
@chain: ldy heap_index
        ldx chain_low,y
        lda chain_high,y
        beq @next_chain
@record:
        stx heap_record
        sta heap_record+1
        ldy #RECORD_KEY
        lda (heap_record),y
        and #KIND_MASK
        cmp #KIND_STRING
        bne @next_record
        jsr thread_record
@next_record:
        ldy #RECORD_NEXT
        lda (heap_record),y
        tax
        iny
        lda (heap_record),y
        bne @record
@next_chain:
        dec heap_index
        bpl @chain

        lda memory_top
        sta heap_from
        sta heap_to
        lda memory_top+1
        sta heap_from+1
        sta heap_to+1
@string:
        lda strings_start
        cmp heap_from
        lda strings_start+1
        sbc heap_from+1
        bcs @done
        lda #2
        ldx #heap_from
        jsr lower_pointer
        ldy #1
        lda (heap_from),y
        bne @alive
        dey
        lda (heap_from),y
        jsr lower_pointer
        jmp @string
@alive: jsr slide_string
        jmp @string
@done:  lda heap_to
        sta strings_start
        lda heap_to+1
        sta strings_start+1
        rts

; Takes A from the pointer at X in page 0. Changes A.
lower_pointer:
        eor #$FF
        sec
        adc 0,x
        sta 0,x
        bcs @done
        dec 1,x
@done:  rts

; Moves the string that ends at `heap_from` so that it ends at `heap_to`, and lowers both.
; In: A = the high byte of its first descriptor's address. Changes A, X and Y.
slide_string:
        sta heap_link+1
        ldy #0
        lda (heap_from),y
        sta heap_link
        lda (heap_link),y
        sta heap_index
        jsr lower_pointer
        ldx #heap_to
        lda #2
        jsr lower_pointer
        tya
        iny
        sta (heap_to),y
        dey
        lda heap_index
        sta (heap_to),y
        jsr lower_pointer
@descriptor:
        ldy #1
        lda (heap_link),y
        pha
        lda heap_to
        sta (heap_link),y
        iny
        lda (heap_link),y
        tax
        lda heap_to+1
        sta (heap_link),y
        pla
        sta heap_link
        stx heap_link+1
        txa
        bne @descriptor
        lda heap_from
        cmp heap_to
        bne @move
        lda heap_from+1
        cmp heap_to+1
        beq @done
@move:  ldy heap_index
@byte:  dey
        lda (heap_from),y
        sta (heap_to),y
        tya
        bne @byte
@done:  rts

; Threads the string variable, or all of the array, at `heap_record`. Changes A and Y.
thread_record:
        lda heap_record
        sta heap_link
        lda heap_record+1
        sta heap_link+1
        lda heap_index
        cmp #LETTERS
        bcs @array
        lda #RECORD_CONTENTS
        jsr @advance
        jmp thread_descriptor
@array: ldy #ARRAY_END
        lda (heap_record),y
        sta heap_array_end
        iny
        lda (heap_record),y
        sta heap_array_end+1
        ldy #ARRAY_RANK
        lda (heap_record),y
        asl a
        adc #ARRAY_SIZES
        jsr @advance
@element:
        jsr thread_descriptor
        lda #3
        jsr @advance
        lda heap_link
        cmp heap_array_end
        lda heap_link+1
        sbc heap_array_end+1
        bcc @element
        rts
@advance:
        clc
        adc heap_link
        sta heap_link
        bcc @done
        inc heap_link+1
@done:  rts

; Puts the descriptor at `heap_link` first in its string's list, if that string is in the heap.
; Keeps X. Changes A and Y.
thread_descriptor:
        ldy #0
        lda (heap_link),y
        beq @done
        iny
        clc
        adc (heap_link),y
        sta heap_from
        iny
        lda (heap_link),y
        adc #0
        sta heap_from+1
        lda strings_start
        cmp heap_from
        lda strings_start+1
        sbc heap_from+1
        bcs @done
        dey
        lda (heap_from),y
        iny
        sta (heap_link),y
        dey
        lda heap_link+1
        sta (heap_from),y
        dey
        lda (heap_from),y
        iny
        sta (heap_link),y
        dey
        lda heap_link
        sta (heap_from),y
@done:  rts
