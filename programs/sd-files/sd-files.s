; A file manager for Corsham's SD card system, at the teletype.
; It keeps nothing in page zero but the monitor's own cells, so it can load a program there.

        .include "kim.inc"
        .include "ascii.inc"

LINE_LENGTH     = 40
CHUNK_BYTES     = 128
RECORD_BYTES    = 24            ; as the monitor punches them
RUBOUT          = $7F
OWN_PAGE        = $90           ; this program lies in the 4K from here

        .bss
line:   .res LINE_LENGTH + 1
cursor: .res 1                  ; the next character of `line`
name:   .res 1                  ; where the file's name is in `line`
chunk:  .res CHUNK_BYTES        ; bytes on their way from or to the open file
filled: .res 1
taken:  .res 1
first:  .res 2
last:   .res 2
count:  .res 1                  ; data bytes left in this record
records: .res 2
is_storing: .res 1              ; bit 7 is clear in the pass that only checks a file
sum:    .res 2
digit:  .res 1

        .code
start:  cld
        jsr say
        .byte CR, "SD CARD FILES. H FOR HELP", 0
        jsr sd_begin
        beq prompt
        jsr say
        .byte CR, "THERE IS NO SD CARD SYSTEM ON THE PORT", 0
        jmp START

prompt: ldx #$FF
        txs
        jsr say
        .byte CR, "SD> ", 0
        jsr read_line
        jsr next_character
        beq prompt
        ldx #letters_end - letters - 1
@find:  cmp letters,x
        beq @run
        dex
        bne @find               ; the first is H, which also serves for a wrong letter
@run:   jsr skip_word
        jsr dispatch
        jmp prompt

; In: X = a command's number.
dispatch:
        lda commands_high,x
        pha
        lda commands_low,x
        pha
        rts

letters: .byte "HDTLSGMUCQ"
letters_end:
commands_low:
        .lobytes help-1, directory-1, type-1, load-1, save-1, go-1, mount-1, unmount-1, clock-1
        .lobytes START-1
commands_high:
        .hibytes help-1, directory-1, type-1, load-1, save-1, go-1, mount-1, unmount-1, clock-1
        .hibytes START-1

; ---- The commands ----

help:   jsr say
        .byte CR, "D               DIRECTORY"
        .byte CR, "T NAME          TYPE A TEXT"
        .byte CR, "L NAME [ADDR]   LOAD PAPER TAPE OR INTEL HEX; WITH ADDR, RAW BYTES"
        .byte CR, "S NAME FROM TO  SAVE AS PAPER TAPE"
        .byte CR, "G ADDR          GO"
        .byte CR, "M [DRIVE NAME]  LIST OR MOUNT DISK IMAGES"
        .byte CR, "U DRIVE         UNMOUNT"
        .byte CR, "C               CLOCK"
        .byte CR, "Q               QUIT", 0
        rts

directory:
        lda #SD_DIRECTORY
        jsr sd_send
        jsr sd_receive
        cmp #SD_END
        bne @entry
        jsr say
        .byte CR, "NO FILES", 0
        rts
@entry: jsr CRLF
        jsr print_name
        jsr sd_receive
        cmp #SD_END
        bne @entry
        rts

type:   jsr take_name
        jsr open_to_read
        jsr CRLF
@next:  jsr read_byte
        bcs @done
        cmp #CR
        beq @next
        cmp #LF
        bne @print
        jsr CRLF
        jmp @next
@print: jsr OUTCH
        jmp @next
@done:  rts

; The file is read twice, so that a damaged one loads nothing.
load:   jsr take_name
        lda #0
        sta is_storing
        jsr @pass
        dec is_storing
        jsr @pass
        jsr say
        .byte CR, "LOADED AT ", 0
        lda first
        sta POINTL
        lda first + 1
        sta POINTH
        jmp PRTPNT
@pass:  jsr open_to_read
        lda name
        sta cursor
        jsr skip_word
        jsr next_character
        bne load_raw
        jmp load_records

load_raw:
        dec cursor
        jsr take_address
        jsr note_first
@next:  jsr read_byte
        bcs @done
        jsr store
        jmp @next
@done:  rts

go:     jsr take_address
        jsr CRLF
        jmp (POINTL)

mount:  jsr next_character
        beq list_mounts
        dec cursor
        jsr take_address
        jsr take_name
        lda #SD_MOUNT
        jsr sd_send
        lda POINTL
        jsr sd_send
        lda #0                  ; not read-only
        jsr sd_send
        jsr send_name
        jmp keep_mounts

unmount:
        jsr take_address
        lda #SD_UNMOUNT
        jsr sd_send
        lda POINTL
        jsr sd_send
keep_mounts:
        jsr require_success
        lda #SD_SAVE_MOUNTS
        jsr sd_send
        jsr require_success
list_mounts:
        lda #SD_LIST_MOUNTS
        jsr sd_send
@next:  jsr sd_receive
        cmp #SD_END
        beq @done
        jsr CRLF
        jsr sd_receive
        jsr HEXTA
        jsr sd_receive
        beq @name
        lda #'R'
        jsr OUTCH
@name:  lda #':'
        jsr OUTCH
        jsr print_name
        jmp @next
@done:  rts

clock:  lda #SD_READ_CLOCK
        jsr sd_send
        ldx #0
@take:  jsr sd_receive          ; the reply's code, and eight bytes
        sta chunk,x
        inx
        cpx #9
        bne @take
        jsr say
        .byte CR, "20", 0
        ldx #0
@print: ldy @places,x
        lda chunk,y
        jsr print_decimal
        lda @marks,x
        beq @done
        jsr OUTCH
        inx
        bne @print
@done:  rts
@places: .byte 4, 1, 2, 5, 6, 7
@marks: .byte "-- ::", 0

; ---- Paper tape and Intel hex ----

load_records:
        lda #0
        sta records
        sta records + 1
@seek:  jsr read_byte
        bcs @ended
        cmp #';'
        beq @tape
        cmp #':'
        bne @seek
        jsr read_head
        jsr read_summed         ; the type: 0 is data, 1 the end, and the rest are not for a 6502
        beq @intel
        cmp #1
        bne @seek
        jmp close
@intel: jsr read_data
        jsr read_summed
        lda sum
        bne damaged
        beq @seek
@tape:  jsr read_head
        lda count
        bne @data
        jmp close
@data:  jsr read_data
        jsr read_hex
        cmp sum + 1
        bne damaged
        jsr read_hex
        cmp sum
        beq @seek
        bne damaged
@ended: jsr say
        .byte CR, "NO END RECORD. FOR RAW BYTES GIVE AN ADDRESS", 0
        jmp give_up

damaged:
        jsr say
        .byte CR, "THE FILE IS DAMAGED NEAR ", 0
give_up_at:
        jsr PRTPNT
give_up:
        jsr close
        jmp prompt

; Reads a record's count and address, and begins its sum.
read_head:
        lda #0
        sta sum
        sta sum + 1
        jsr read_summed
        sta count
        jsr read_summed
        sta POINTH
        jsr read_summed
        sta POINTL
        rts

read_data:
        lda records
        bne @next
        inc records
        jsr note_first
@next:  lda count
        beq @done
        dec count
        jsr read_summed
        jsr store
        jmp @next
@done:  rts

; Out: A = the next two hex digits, with Z, after adding them to `sum`.
read_summed:
        jsr read_hex
add_to_sum:
        pha
        clc
        adc sum
        sta sum
        bcc @done
        inc sum + 1
@done:  pla
        rts

; Out: A = the next two hex digits.
read_hex:
        jsr @one
        asl a
        asl a
        asl a
        asl a
        sta digit
        jsr @one
        ora digit
        rts
@one:   jsr read_byte
        bcs @bad
        jsr capital
        jsr hex_character_value
        bcs @bad
        rts
@bad:   jmp damaged

note_first:
        lda POINTL
        sta first
        lda POINTH
        sta first + 1
        rts

; Puts A in the open cell, and opens the next. The first pass only asks whether it could.
; 00F0-00FF and 01F0-01FF are passed over, as the monitor and the stack are using them.
store:  tax
        lda POINTH
        cmp #2
        bcs @high
        lda POINTL
        cmp #$F0
        bcs @skip
@high:  lda POINTH
        and #$F0
        cmp #OWN_PAGE
        beq @no_room
        ldy #0
        bit is_storing
        bmi @store
        lda POINTH
        cmp #>PAD               ; a test would work the ports
        beq @skip
        lda (POINTL),y
        eor #$FF
        sta (POINTL),y
        cmp (POINTL),y
        bne @no_room
        eor #$FF
        tax
@store: txa
        sta (POINTL),y
@skip:  jmp INCPT
@no_room:
        jsr say
        .byte CR, "NO FREE RAM AT ", 0
        jmp give_up_at

save:   jsr take_name
        jsr take_address
        jsr note_first
        jsr take_address
        sec
        lda POINTL
        sta last
        sbc first
        lda POINTH
        sta last + 1
        sbc first + 1
        bcs @ask
        jmp mistyped
@ask:   lda #SD_OPEN_READ
        jsr open
        bcs @write
        jsr close
        jsr say
        .byte CR, "REPLACE IT? (Y/N) ", 0
        jsr GETCH
        jsr capital
        cmp #'Y'
        beq @write
        rts
@write: lda #SD_OPEN_WRITE
        jsr open
        jsr require_clear_carry
        lda #0
        sta records
        sta records + 1
@record:
        sec                     ; one less than the bytes that are left
        lda last
        sbc first
        tax
        lda last + 1
        sbc first + 1
        bne @full
        cpx #RECORD_BYTES
        bcs @full
        inx
        jsr write_record
        lda records
        sta first
        lda records + 1
        sta first + 1
        ldx #0
        jsr write_record
        jsr close
        jsr say
        .byte CR, "SAVED", 0
        rts
@full:  ldx #RECORD_BYTES
        jsr write_record
        jmp @record

; Writes X bytes from `first` on, and moves `first` past them.
write_record:
        stx count
        lda #0
        sta sum
        sta sum + 1
        sta filled
        lda #';'
        jsr put
        lda count
        jsr put_summed
        lda first + 1
        sta POINTH
        jsr put_summed
        lda first
        sta POINTL
        jsr put_summed
        lda count
        bne @next
        lda first               ; the end record repeats its count in place of a sum
        sta sum
        lda first + 1
        sta sum + 1
        jmp @sum
@next:  ldy #0
        lda (POINTL),y
        jsr put_summed
        jsr INCPT
        dec count
        bne @next
@sum:   jsr note_first
        lda sum + 1
        jsr put_hex
        lda sum
        jsr put_hex
        lda #CR
        jsr put
        lda #LF
        jsr put
        inc records
        bne @send
        inc records + 1
@send:  lda #SD_WRITE
        jsr sd_send
        lda filled
        jsr sd_send
        ldx #0
@byte:  lda chunk,x
        jsr sd_send
        inx
        cpx filled
        bne @byte
        jmp require_success

; These three append A to `chunk`. They change A and X.
put_summed:
        jsr add_to_sum
put_hex:
        pha
        lsr a
        lsr a
        lsr a
        lsr a
        jsr hex_character
        jsr put
        pla
        jsr hex_character
put:    ldx filled
        sta chunk,x
        inc filled
        rts

; ---- The open file ----

open_to_read:
        lda #0
        sta filled
        sta taken
        lda #SD_OPEN_READ
        jsr open
        jmp require_clear_carry

; In: A = the command. Out: as sd_outcome.
open:   jsr sd_send
        jsr send_name
        jmp sd_outcome

close:  lda #SD_CLOSE
        jmp sd_send

; Out: A = the next byte, and C clear; or C set at the end. Changes X.
read_byte:
        ldx taken
        cpx filled
        bcc @take
        lda #SD_READ
        jsr sd_send
        lda #CHUNK_BYTES
        jsr sd_send
        jsr sd_receive
        ldx #0
        stx taken
        jsr sd_receive
        sta filled
@fill:  cpx filled
        beq @filled
        jsr sd_receive
        sta chunk,x
        inx
        bne @fill
@filled:
        txa
        bne read_byte
        rts                     ; the comparison has set C
@take:  inc taken
        lda chunk,x
        rts

send_name:
        ldx name
@next:  lda line,x
        cmp #' ' + 1
        bcc @end
        jsr sd_send
        inx
        bne @next
@end:   lda #0
        jmp sd_send

; Prints a name as the card sends it.
print_name:
        jsr sd_receive
        beq @done
        jsr OUTCH
        jmp print_name
@done:  rts

; These two return only if the card's command has succeeded.
require_success:
        jsr sd_outcome
require_clear_carry:
        bcs @failed
        rts
@failed:
        cmp #$0C
        bne @write
        jsr say
        .byte CR, "NO SUCH FILE", 0
        jmp give_up
@write: cmp #$12
        bne @drive
        jsr say
        .byte CR, "CANNOT WRITE. IS A CARD IN, AND THE NAME LIKE ABCDEFGH.PTP?", 0
        jmp give_up
@drive: jsr say
        .byte CR, "THAT DRIVE IS IN USE, OR NOT 0-3", 0
        jmp give_up

; ---- The typed line ----

read_line:
        ldx #0
        stx cursor
@next:  jsr GETCH
        cmp #CR
        beq @end
        cmp #BS
        beq @back
        cmp #RUBOUT
        beq @back
        cmp #' '
        bcc @next
        cpx #LINE_LENGTH
        bcs @next
        jsr capital
        sta line,x
        inx
        bne @next
@back:  txa
        beq @next
        dex
        bpl @next
@end:   lda #0
        sta line,x
        rts

; Out: A = the next character that is no space, with Z set at the end of the line. Changes Y.
next_character:
        ldy cursor
        lda line,y
        beq @done
        inc cursor
        cmp #' '
        beq next_character
@done:  rts

; Moves on to the next space, so that DIR serves as well as D. Changes A and Y.
skip_word:
        ldy cursor
        lda line,y
        cmp #' ' + 1
        bcc @done
        inc cursor
        bne skip_word
@done:  rts

take_name:
        jsr next_character
        beq mistyped
        sty name
        bne skip_word

; Out: POINTL and POINTH = the next word, read as hex.
take_address:
        lda #0
        sta POINTL
        sta POINTH
        jsr next_character
@digit: jsr hex_character_value
        bcs mistyped
        ldy #4
@shift: asl POINTL
        rol POINTH
        bcs mistyped
        dey
        bne @shift
        ora POINTL
        sta POINTL
        ldy cursor
        lda line,y
        cmp #' ' + 1
        bcc @done
        inc cursor
        bne @digit
@done:  rts

mistyped:
        jsr say
        .byte CR, "A NAME OR AN ADDRESS IS WRONG OR MISSING. H FOR HELP", 0
        jmp prompt

; ---- Printing ----

; Prints the text after the call, up to a 0. CR begins a new line. Changes A, X, Y, INL and INH.
say:    pla
        sta INL
        pla
        sta INH
@next:  inc INL
        bne @read
        inc INH
@read:  ldy #0
        lda (INL),y
        beq @done
        cmp #CR
        beq @line
        jsr OUTCH
        jmp @next
@line:  jsr CRLF
        jmp @next
@done:  lda INH
        pha
        lda INL
        pha
        rts

; In: A = a number up to 99. Keeps X.
print_decimal:
        ldy #'0' - 1
        sec
@tens:  iny
        sbc #10
        bcs @tens
        adc #'0' + 10
        pha
        tya
        jsr OUTCH
        pla
        jmp OUTCH

; In and out: A = a character.
capital:
        cmp #'a'
        bcc @done
        cmp #'z' + 1
        bcs @done
        and #<~$20
@done:  rts

        .include "hex_character.inc"
        .include "hex_character_value.inc"
        .include "sd.inc"
