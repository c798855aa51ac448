; SAVE and LOAD. A program is one ordinary KIM record of the bytes from `program` on, written at
; Hypertape speed. The monitor's own loader and saver do not return, so BASIC has its own.

DEFAULT_ID      = 1
SYNS_NEEDED     = 10

; Reads what follows SAVE or LOAD. In: A = the record number if nothing does.
; Out: C set for a name, which is in acc; otherwise ID.
take_file_name:
        jsr set_byte
        jsr at_statement_end
        beq @number
        jsr expression
        jsr end_of_statement
        lda acc
        cmp #TAG_STRING
        beq @done
@number:
        jsr to_byte
        sta ID
        clc
@done:  sty cursor
        rts

do_save:
        lda #DEFAULT_ID
        jsr take_file_name
        bcc @tape
        jsr save_file
        jmp @saved
@tape:  lda #<program
        sta SAL
        lda #>program
        sta SAH
        lda program_end
        sta EAL
        lda program_end+1
        sta EAH
        dec on_tape
        jsr hypertape_save
@last_wave:
        bit CLKRDI
        bpl @last_wave
        jsr leave_tape
@saved: lda #0
        sta unsaved
        jmp done_at_cursor

; Gives the port back to the teletype. Changes A and X.
leave_tape:
        lda #0
        sta on_tape
        jsr INIT1
        jmp rest_port

; After ST or a break key. The program is as it was.
abandon_tape:
        jsr leave_tape
        ldy cursor
        jmp take_break

; The new program is read in behind the old one, which it replaces only if it is whole.
do_load:
        lda #0                  ; any record
        jsr take_file_name
        lda program_end
        sta place
        lda program_end+1
        sta place+1
        php
        jsr clear_variables
        plp
        bcc @tape
        jsr load_file
        jmp @check
@tape:  dec on_tape
        jsr read_record
        jsr leave_tape
@check: lda target
        ldx target+1
        jsr measure_program
        bcc @whole
        jmp bad_recording
@whole: sec
        lda place
        sbc program_end
        sta count
        sta place               ; `program` begins a page
        lda place+1
        sbc program_end+1
        sta count+1
        clc
        adc #>program
        sta place+1
        lda program_end
        sta source
        lda program_end+1
        sta source+1
        lda #<program
        sta target
        sta unsaved
        lda #>program
        sta target+1
        jsr move_block
        jsr adopt_program
        jmp ready

; Waits for record ID, or any if that is 0, and reads it to `place`. Passes over records that do
; not hold BASIC. Out: `target` = the address after it. Changes A, X and Y.
read_record:
        lda place
        sta target
        lda place+1
        sta target+1
@silence:                       ; RDBIT would wait here for ever, deaf to the break key
        jsr check_break
        bpl abandon_tape
        ldx #0
        lda SBD
@listen:
        cmp SBD
        bne @slide
        dex
        bne @listen
        beq @silence            ; always
@slide: jsr RDBIT
        asl a
        ror TAPE_CHAR
        lda TAPE_CHAR
        cmp #SYN
        beq @leader
        dex
        bne @slide
        beq @silence            ; always
@leader:
        ldx #SYNS_NEEDED
@syn:   jsr RDCHT
        cmp #SYN
        bne @start
        txa
        beq @syn
        dex
        bpl @syn                ; always
@start: cmp #'*'
        bne @silence
        txa
        bne @silence
        jsr CLEAR_CHKT
        jsr RDBYT
        ldx ID
        beq @address
        cmp ID
        bne @silence
@address:
        jsr RDBYT
        cmp #<program
        bne @silence
        jsr CHKT
        jsr RDBYT
        cmp #>program
        bne @silence
        jsr CHKT

@byte:  jsr RDCHT
        cmp #'/'
        beq @checksum
        jsr PACKT
        bne @bad
        jsr RDCHT
        jsr PACKT
        bne @bad
        sta (target),y          ; PACKT leaves Y = 0
        jsr CHKT
        inc target
        bne @byte
        inc target+1
        lda target+1
        cmp memory_top+1
        bcc @byte
        jsr leave_tape
        jmp out_of_memory
@checksum:
        jsr RDBYT
        cmp CHKL
        bne @bad
        jsr RDBYT
        cmp CHKH
        bne @bad
        rts
@bad:   jsr leave_tape
        jmp bad_recording

        .include "hypertape.inc"
