; Arrays. The contents of an array's record are:
;
;     number of dimensions, the address after the record, the size of each dimension, elements

ARRAY_RANK      = RECORD_CONTENTS
ARRAY_END       = RECORD_CONTENTS + 1
ARRAY_SIZES     = RECORD_CONTENTS + 3
UNDECLARED_SIZE = 11            ; 0 to 10

; Reads the subscripts in the brackets at Y, for the array that X and `name_key` name, and looks
; for that.
; Out: `subscripts` of them lie in `values` from `value_top` on, no longer counted; `cursor` after
; the brackets; `var_kind`; otherwise as `find_record`.
read_subscripts:
        txa
        pha
        lda name_key
        pha
        lda #0
@next:  pha
        iny
        jsr integer_expression
        lda acc+1
        bmi out_of_range
        jsr push_acc
        pla
        clc
        adc #1
        tax
        lda (line),y
        cmp #T_COMMA
        bne @close
        txa
        bne @next               ; always
@close: stx subscripts
        jsr expect_close
        sty cursor
        lda value_top
        sec
@drop:  sbc #VALUE_SIZE
        dex
        bne @drop
        sta value_top
        pla
        sta name_key
        and #KIND_MASK
        sta var_kind
        pla
        clc
        adc #LETTERS
        tax
        jmp find_record

out_of_range:
        jmp bad_subscript

; As `find_variable`, with Y at the bracket, and X and `name_key` from the name.
find_element:
        jsr read_subscripts
        bcs @exists
        lda #$80
        jsr make_array
@exists:
        ldy #ARRAY_RANK
        lda (var),y
        cmp subscripts
        bne out_of_range
        ldx value_top
        ldy #ARRAY_SIZES
        lda #0
        sta count
        sta count+1
@dimension:
        lda values+2,x
        cmp (var),y
        iny
        lda values+1,x
        sbc (var),y
        bcs out_of_range
        iny
        lda count
        adc values+2,x
        sta count
        lda count+1
        adc values+1,x
        sta count+1
        dec subscripts
        beq @address
        txa
        adc #VALUE_SIZE
        tax
        lda (var),y
        sta scratch
        iny
        lda (var),y
        sta scratch+1
        dey
        jsr multiply_count
        jmp @dimension
@address:
        jsr count_to_bytes
        tya
        jsr advance_var
        clc
        lda var
        adc count
        sta var
        lda var+1
        adc count+1
        sta var+1
        ldy cursor
        rts

; Multiplies `count` by `scratch`. Keeps X and Y. Changes A, `scratch` and `product`.
multiply_count:
        lda #0
        sta product
        sta product+1
@bit:   lsr count+1
        ror count
        bcc @shift
        clc
        lda product
        adc scratch
        sta product
        lda product+1
        adc scratch+1
        sta product+1
        bcs too_many_elements
@shift: lda count
        ora count+1
        beq @done
        asl scratch
        rol scratch+1
        bcc @bit
        bcs too_many_elements   ; always
@done:  lda product
        sta count
        lda product+1
        sta count+1
        rts

too_many_elements:
        jmp out_of_memory

; Multiplies `count` by the size of an element of `var_kind`: 5, 3 or 2. Keeps Y. Changes A and X.
count_to_bytes:
        lda count
        ldx count+1
        asl count
        rol count+1
        bcs too_many_elements
        bit var_kind
        bvs @done
        bmi @add
        asl count
        rol count+1
        bcs too_many_elements
@add:   adc count
        sta count
        txa
        adc count+1
        sta count+1
        bcs too_many_elements
@done:  rts

; Makes the array that `read_subscripts` did not find. In: bit 7 of A if there was no DIM, so that
; the subscripts only give the number of dimensions. Out: `var`. Changes A, X and Y.
undeclared      := past_point
dimensions_left := number_end
make_array:
        sta undeclared
        lda #1
        sta count
        lda #0
        sta count+1
        jsr @rewind
@measure:
        jsr @next_size
        jsr multiply_count
        dec dimensions_left
        bne @measure
        jsr count_to_bytes
        lda subscripts
        asl a
        adc #ARRAY_SIZES
        adc count
        sta count
        bcc @make
        inc count+1
        beq too_many_elements
@make:  jsr make_record
        ldy #ARRAY_RANK
        lda subscripts
        sta (var),y
        iny
        lda free_start
        sta (var),y
        iny
        lda free_start+1
        sta (var),y
        jsr @rewind
@size:  jsr @next_size
        iny
        lda scratch
        sta (var),y
        iny
        lda scratch+1
        sta (var),y
        dec dimensions_left
        bne @size
        rts

@rewind:
        lda subscripts
        sta dimensions_left
        ldx value_top
        rts
@next_size:
        lda #UNDECLARED_SIZE
        sta scratch
        lda #0
        bit undeclared
        bmi @high
        sec
        adc values+2,x
        sta scratch
        lda #0
        adc values+1,x
@high:  sta scratch+1
        txa
        clc
        adc #VALUE_SIZE
        tax
        rts

do_dim: sty statement_at
        jsr read_name
        cmp #'('
        beq @array
        ldy statement_at
        jsr find_variable
        jmp @next
@array: jsr read_subscripts
        bcs @twice
        lda #0
        jsr make_array
        ldy cursor
@next:  jsr take_comma
        beq do_dim
        jmp statement_done
@twice: jmp dimensioned_twice
