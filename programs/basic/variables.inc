; Variables. A to Z have fixed places. Every other name has a record in the chain of its initial,
; so a search is a few steps at most, and nothing ever moves:
;
;     key (the name's second character in 6 bits, and its kind), next record (2 bytes), contents
;
; A real variable holds a whole value, an integer the two bytes after the tag, a string the three.

RECORD_KEY      = 0
RECORD_NEXT     = 1
RECORD_CONTENTS = 3

letter_offsets:
        .repeat LETTERS, letter
        .byte <(letter_values + letter * VALUE_SIZE)
        .endrepeat

no_name:
        jmp syntax_error

; Finds the variable or element that is named at Y, and makes it if it is new.
; Out: `var`, `var_kind`, and Y after the name. Changes A and X; acc and arg too for an element.
find_variable:
        lda (line),y
        sec
        sbc #'A'
        cmp #LETTERS
        bcs no_name
        tax
        iny
        lda (line),y
        bmi @letter
        bne @longer
@letter:
        lda letter_offsets,x
        sta var
        lda #>letter_values
        sta var+1
        lda #0
        sta var_kind
        rts
@longer:
        jsr read_name_on
        cmp #'('
        bne @plain
        jmp find_element
@plain: lda name_key
        beq @letter

; Finds or makes the record for `name_key` in chain X. Out: `var` = its contents. Keeps Y.
find_plain:
        sty saved_y
        jsr find_record
        bcs @found
        lda #RECORD_CONTENTS + VALUE_SIZE
        sta count
        lda #0
        sta count+1
        jsr make_record
@found: ldy saved_y
        lda name_key
        and #KIND_MASK
        sta var_kind
        lda #RECORD_CONTENTS

; Adds A to `var`. Changes A.
advance_var:
        clc
        adc var
        sta var
        bcc @done
        inc var+1
@done:  rts

; As `find_variable`, for the name after FN.
find_function:
        jsr read_name
        lda name_key
        cmp #KIND_INTEGER
        bcs no_name
        ora #KIND_FUNCTION
        sta name_key
        bne find_plain          ; always

; Reads the name at Y. Out: X = its initial, from 0; `name_key`; A = the token after it, at Y.
read_name:
        lda (line),y
        sec
        sbc #'A'
        cmp #LETTERS
        bcs no_name
        tax
        iny
read_name_on:
        lda #0
        sta name_key
@next:  lda (line),y
        cmp #'0'
        bcc @kind
        cmp #'Z' + 1
        bcs @done
        iny
        pha
        lda name_key
        bne @ignored
        pla
        and #$3F
        sta name_key
        bne @next               ; always
@ignored:
        pla
        bne @next               ; always
@kind:  cmp #'$'
        beq @string
        cmp #'%'
        bne @done
        lda #KIND_INTEGER
        bne @mark               ; always
@string:
        lda #KIND_STRING
@mark:  ora name_key
        sta name_key
        iny
        lda (line),y
@done:  rts

; Searches chain X for `name_key`. Out: C set and `var` = the record, if there is one;
; `name_chain`. Changes A, X and Y.
find_record:
        stx name_chain
        lda chain_low,x
        sta var
        lda chain_high,x
        beq @none
@record:
        sta var+1
        ldy #RECORD_KEY
        lda (var),y
        cmp name_key
        beq @done
        iny
        lda (var),y
        tax
        iny
        lda (var),y
        stx var
        bne @record
@none:  clc
@done:  rts

; Adds a record of `count` bytes, all 0, for `name_key` to `name_chain`.
; Out: `var` = the record. Changes A, X and Y.
make_record:
        jsr need_room
        lda free_start
        sta var
        sta target
        clc
        adc count
        sta free_start
        lda free_start+1
        sta var+1
        sta target+1
        adc count+1
        sta free_start+1
        lda #0
        tay
        ldx count+1
        beq @rest
@page:  sta (target),y
        iny
        bne @page
        inc target+1
        dex
        bne @page
@rest:  cpy count
        beq @link
        sta (target),y
        iny
        bne @rest               ; always
@link:  ldy #RECORD_KEY
        lda name_key
        sta (var),y
        ldx name_chain
        iny
        lda chain_low,x
        sta (var),y
        iny
        lda chain_high,x
        sta (var),y
        lda var
        sta chain_low,x
        lda var+1
        sta chain_high,x
        rts

; Copies the variable at `var` to acc. Keeps Y. Changes A and `saved_y`.
load_variable:
        lda var_kind
        bne load_other
load_real:
        sty saved_y
        ldy #0
        lda (var),y
        sta acc
        beq @whole
        ldy #4
        lda (var),y
        sta acc+4
        dey
        lda (var),y
        sta acc+3
@whole: ldy #2
        lda (var),y
        sta acc+2
        dey
        lda (var),y
        sta acc+1
        ldy saved_y
        rts
load_other:
        sty saved_y
        asl a
        lda #0
        tay
        rol a                   ; TAG_STRING or 0
        sta acc
        lda (var),y
        sta acc+1
        iny
        lda (var),y
        sta acc+2
        iny
        lda (var),y
        sta acc+3
        ldy saved_y
        rts

; Copies acc to the variable at `var`, if it is of the right type. Keeps Y. Changes A and X.
store_variable:
        lda var_kind
        bne store_other
store_real:
        sty saved_y
        ldy #0
        lda acc
        beq @whole
        cmp #TAG_STRING
        beq string_for_number
        sta (var),y
        ldy #4
        lda acc+4
        sta (var),y
        dey
        lda acc+3
@whole: sta (var),y
        ldy #2
store_two_bytes:
        lda acc+2
        sta (var),y
        dey
        lda acc+1
        sta (var),y
        ldy saved_y
        rts
string_for_number:
        jmp type_mismatch
store_other:
        sty saved_y
        bit var_kind
        bmi @string
        jsr to_integer
        jmp @two
@string:
        jsr need_string
        ldy #2
        lda acc+3
        sta (var),y
@two:   ldy #1
        bne store_two_bytes     ; always
