; Super monitor: enters, lists, moves and saves machine code, driven by words.
;
; After each letter, what has been typed is looked up in the table at the end, which also holds
; each word's routine. The routines end with a jump to `prompt` or to `ready`.

        .include "kim.inc"
        .include "ascii.inc"

LONGEST_WORD    = 11
NEW_START       = $0200
MARK            = $FF           ; begins an entry of the word table
END_OF_HEX      = $FF           ; is no opcode

current         := POINTL       ; the monitor's open cell, so that BYE and RUN need no more
pointer         := INL          ; into the word table, or to a byte that is being moved

        .zeropage
word:           .res LONGEST_WORD
word_length:    .res 1

        .code

ready:  ldx #$FF
        txs                     ; ST comes here too, and there is no going back
        stx SPUSER
        jsr INIT1
        ldx #0
@greet: lda greeting,x
        jsr OUTCH
        inx
        cpx #GREETING_LENGTH
        bne @greet
to_start:
        lda SAL
        sta current
        lda SAH
        sta current+1
prompt: jsr print_prompt
discard:
        lda #0
        sta word_length
next_letter:
        jsr GETCH
        cmp #' ' + 1
        bcc discard
        cmp #$7F                ; RUBOUT
        beq discard
        ldx word_length
        cpx #LONGEST_WORD
        beq discard
        sta word,x
        inc word_length

        ldy #0
@entry: cpy #WORDS_LENGTH - 1
        bcs next_letter         ; the closing mark: not a word yet
        lda words+1,y
        sta pointer+1
        lda words+2,y
        sta pointer
        iny
        iny
        ldx #0
@letter:
        iny
        lda words,y
        cpx word_length
        beq @typed_all
        inx
        cmp word-1,x
        beq @letter
@skip:  cmp #MARK
        beq @entry
        iny
        lda words,y
        bne @skip               ; always
@typed_all:
        cmp #MARK
        bne @skip
        jsr OUTSP
        jmp (pointer)

do_new: jsr get_byte
        sta ID
        lda #<NEW_START
        sta current
        lda #>NEW_START
        sta current+1
do_start:
        ldx #0
        beq set_limit           ; always
do_end: ldx #EAL - SAL
set_limit:
        lda current
        sta SAL,x
        lda current+1
        sta SAH,x
        jmp to_start

do_line:
        jsr get_byte
        sta current+1
        jsr get_byte
        sta current
        jmp prompt

do_hex: jsr print_prompt
        jsr get_byte
        cmp #END_OF_HEX
        beq done
        jsr count_operands
@byte:  jsr store
        dex
        bmi do_hex
        jsr OUTSP
        jsr get_byte
        jmp @byte

do_string:
        jsr GETCH
        cmp #ESC
        beq done
        jsr store
        bne do_string           ; always, short of FFFF

do_show:
        jsr print_current_byte
done:   jmp prompt

do_list:
        jsr compare_with_end
        bcs listed
        jsr print_prompt
        jsr print_current_byte
        jsr count_operands
@next:  jsr INCPT
        dex
        bmi do_list
        jsr compare_with_end
        bcs listed
        jsr OUTSP
        jsr print_current_byte
        bcc @next               ; always

do_save:
        jsr hypertape_save
listed: jmp ready

; Copies from the top down, so that no byte is overwritten before it has moved.
do_insert:
        jsr get_byte
        tay
        lda EAL
        sta pointer
        cmp current
        lda EAH
        sta pointer+1
        sbc current+1
        bcc done                ; beyond END there is nothing to move
        tya
        clc
        adc EAL
        sta EAL
        bcc @move
        inc EAH
@move:  ldx pointer
        cpx current
        bne @down
        lda pointer+1
        cmp current+1
        beq done
@down:  txa
        bne @same_page
        dec pointer+1
@same_page:
        dec pointer
        ldx #0
        lda (pointer,x)
        sta (pointer),y
        jmp @move

; Copies from the bottom up. END comes down a byte at a time, and never below the current address.
do_delete:
        jsr get_byte
        tay
        tax
        beq done
@shorten:
        jsr compare_with_end
        bcs @done
        lda EAL
        bne @same_page
        dec EAH
@same_page:
        dec EAL
        dex
        bne @shorten
        lda current
        pha
        lda current+1
        pha
@move:  jsr compare_with_end
        bcs @moved
        lda (current),y
        sta (current,x)         ; X = 0
        jsr INCPT
        bne @move               ; always
@moved: pla
        sta current+1
        pla
        sta current
@done:  jmp prompt

do_old: jsr get_byte
        sta ID
        jsr OUTSP
        jmp LOADT

        .include "hex_input.inc"

greeting:
        .byte "   READY"
GREETING_LENGTH = * - greeting

        .segment "SUBROUTINES"

; Changes A, X and Y.
print_prompt:
        jsr CRLF
        jsr PRTPNT
        jmp OUTSP

; Out: A = the byte at the current address. Changes Y.
print_current_byte:
        ldy #0
        lda (current),y
        jmp PRTBYT

; Stores A at the current address, and moves on. Changes Y.
store:  ldy #0
        sta (current),y
        jmp INCPT

; Out: C set if the current address is not below END. Changes A.
compare_with_end:
        lda current
        cmp EAL
        lda current+1
        sbc EAH
        rts

; An opcode's low five bits tell its length, apart from four in the first column.
; In: A = an opcode. Out: X = the number of bytes after it. Keeps A.
count_operands:
        pha
        ldx #2
        cmp #$20                ; JSR
        beq @done
        and #%10011111
        beq @none               ; BRK, RTI, RTS
        and #%00011101
        cmp #%00011001          ; absolute,Y
        beq @done
        and #%00001101
        cmp #%00001100          ; the other absolute modes
        bcs @done
        cmp #%00001000          ; implied
        bne @one
@none:  dex
@one:   dex
@done:  pla
        rts

        .include "hypertape.inc"

        .segment "WORDS"

.macro entry text, routine
        .byte MARK, >routine, <routine, text
.endmacro

words:  entry "NEW", do_new
        entry "LINE", do_line
        entry "START", do_start
        entry "END", do_end
        entry "?", do_show
        entry "HEX", do_hex
        entry "STRING", do_string
        entry "LIST", do_list
        entry "INSERT", do_insert
        entry "DELETE", do_delete
        entry "SAVE", do_save
        entry "OLD", do_old
        entry "RUN", GOEXEC
        entry "BYE", START
        .byte MARK
WORDS_LENGTH    = * - words
