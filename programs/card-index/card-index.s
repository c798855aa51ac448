; Card index: keeps lines of text, prints those that contain a keyword, and saves them to cassette.
;
; The store is CR, then each card with its CR, then `>` and 00. It is kept complete after every key,
; so RS loses nothing. The program has to fit below it, which is why so many branches stand in for
; jumps.

        .include "kim.inc"
        .include "ascii.inc"

LONGEST_KEYWORD = 20
END_MARK        = '>'
SYNS_NEEDED     = 10            ; in a row; fewer can turn up by chance in a record's data

cursor          := POINTL
first_key       := INL          ; of the command: ESC makes a search delete
shifted_bits    := INH

        .segment "USERDATA"
tape_name:      .res 1          ; just before the store, so that the two go to tape as one
store:          .res $01FF      ; it runs on into any added RAM

        .zeropage
keyword:        .res LONGEST_KEYWORD + 1

        .code

begin:  ldx #$FF
        txs
restart:
        jsr INIT1
        jsr rewind
        cmp #CR
        beq prompt
        lda #CR                 ; there is no store yet
        sta (cursor),y
        jsr close_store

prompt: jsr seek_end
        jsr INCPT
        lda cursor
        sta EAL
        lda cursor+1
        sta EAH
        jsr CRLF
        stx SPUSER              ; $FF: a long keyword has overwritten the stack pointer for GO
        lda #'?'
        jsr OUTCH
        jsr OUTSP
        ldx #0
        jsr GETCH
        sta first_key
        cmp #'$'
        beq @tape
        cmp #'~'
        bne @keyword
@tape:  jmp tape_command
@keyword:
        cmp #ESC
        bne @add
@key:   jsr GETCH
@add:   cmp #CR
        beq search
        cpx #LONGEST_KEYWORD
        beq search
        sta keyword,x
        inx
        bne @key                ; always

; In: X = the keyword's length.
search: jsr rewind
        sty keyword,x
        lda first_key
        eor #ESC
        sta first_key           ; 0 to delete
        bne next_place
        dex
        bmi prompt              ; an empty keyword would delete the first card
        bne next_place
        lda keyword
        cmp #END_MARK
        beq input

; Tries the keyword at each place in turn. It holds no CR, so a match lies within one card.
next_place:
        jsr next_byte
        beq prompt
@compare:
        lda keyword,y
        beq @found
        cmp (cursor),y
        bne next_place
        iny
        bne @compare            ; always
@found: jsr previous_byte
        cmp #CR
        bne @found
        lda first_key
        beq delete
        jsr CRLF
@print: jsr next_byte
        beq prompt
        cmp #CR
        beq next_place
        jsr OUTCH
        bcc @print              ; always

; In: the cursor is at the CR before the card, and Y = 0.
delete: iny
        lda (cursor),y
        cmp #CR
        bne delete
        ldx #0
@move:  lda (cursor),y
        sta (cursor,x)
        beq input
        jsr INCPT
        bne @move               ; always

input:  jsr seek_end
        jsr previous_byte
        jsr previous_byte
        lda #'*'
        jsr OUTCH
        jmp new_card

; Ends the store after the cursor, with a CR if the card has none yet. Changes A and Y.
close_store:
        jsr this_byte
        cmp #CR
        beq @mark
        iny
        lda #CR
        sta (cursor),y
@mark:  iny
        lda #END_MARK
        sta (cursor),y
        iny
        lda #0
        sta (cursor),y
        rts

; Moves the cursor to the closing 00. Changes A and Y.
seek_end:
        jsr rewind
@next:  jsr next_byte
        bne @next
        rts

        .segment "PAGE1"

; Input mode. The cursor stays at the last byte before the end mark.
full:   lda #BEL
        jsr OUTCH
        bcc next_key            ; always
rub_out:
        jsr this_byte
        cmp #CR
        beq next_key
        jsr previous_byte
        bne next_key            ; always
new_card:
        jsr CRLF
next_key:
        jsr close_store
        jsr GETCH
        tax
        beq next_key            ; a 00 would end the store
        cmp #BS
        beq rub_out
        cmp #ESC
        beq back_to_prompt
        ldy #4                  ; is there RAM for this key, a CR, the end mark and the 00?
        sta (cursor),y
        cmp (cursor),y
        bne full
        jsr next_byte
        txa
        sta (cursor),y
        cmp #CR
        beq new_card
        bne next_key            ; always

tape_command:
        jsr CLEAR_CHKT
        jsr rewind
        dec cursor              ; to the name
        jsr GETCH
        sta tape_name
        lsr first_key
        lsr first_key
        bcs load                ; bit 1 tells `~` from `$`

save:   jsr tape_leader
@byte:  jsr this_byte
        pha
        jsr CHKT
        jsr tape_char
        jsr INCPT
        pla
        bne @byte
        lda CHKL
        jsr tape_char
        lda CHKH
        jsr tape_char
        jsr tape_trailer
back_to_prompt:
        jmp restart

pass_over:
        jsr INIT1
        jsr OUTCH
load:   ldx #SEGMENTS_OUT
        jsr INIT_SADD           ; leaves X = 7
        lda #DIGIT_6
        sta SBD
@hunt:  jsr RDBIT
        asl a
        ror shifted_bits
        lda shifted_bits
        cmp #SYN
        bne @hunt
@leader:
        inx
        jsr read_char
        cmp #SYN
        beq @leader
        cmp #'*'
        bne load
        cpx #7 + SYNS_NEEDED
        bcc load
        jsr read_char
        cmp tape_name
        bne pass_over
@store: sta (cursor),y
        cmp (cursor),y
        bne @too_long
        jsr CHKT                ; leaves Y = A
        jsr INCPT
        tya
        beq @sum
        jsr read_char
        bcc @store              ; always
@sum:   jsr read_char
        cmp CHKL
        bne @bad
        jsr read_char
        cmp CHKH
        beq back_to_prompt
        bne @bad                ; always
@too_long:
        sty store               ; it has no end, so `restart` must begin a new one
@bad:   jsr INIT1
        lda #'!'
        jsr OUTCH
        bcc back_to_prompt      ; always

; These four move the cursor, or not. Out: A = the byte there, with Z; Y = 0. They keep X.
rewind: lda #>store
        sta cursor+1
        lda #<store + 1
        sta cursor

previous_byte:
        lda cursor
        bne @same_page
        dec cursor+1
@same_page:
        dec cursor
this_byte:
        ldy #0
        lda (cursor),y
        rts

next_byte:
        jsr INCPT
        bne this_byte           ; always

        .segment "TAPE"

; Reads eight bits from tape, and shows them as segments: steady in a leader, flickering in data.
; Out: A; Y = 0, C clear. Keeps X.
read_char:
        jsr RDCHT
        lda TAPE_CHAR
        sta SAD
        rts

        .include "hypertape_chars.inc"
