; Memory and machine code: PEEK, POKE, WAIT, USR and the way to the monitor.

fn_peek:
        jsr to_word
        lda acc+2
        sta source
        lda acc+1
        sta source+1
        ldy #0
        lda (source),y
        jmp set_byte

; Reads "address, byte". Out: the address in `values`, for `pop_var`; A = the byte.
address_and_byte:
        jsr expression
        jsr to_word
        lda acc+2
        sta var
        lda acc+1
        sta var+1
        jsr push_var
        jmp next_byte

do_poke:
        jsr address_and_byte
        jsr pop_var
        lda acc+2
        ldx #0
        sta (var,x)
        jmp statement_done

wait_mask       := work
do_wait:
        dey
        sty statement_at
        iny
        jsr address_and_byte
        pha
        jsr set_zero
        jsr take_comma
        bne @begin
        jsr byte_expression
@begin: pla
        sta wait_mask
        jsr pop_var
@round: ldx #0
        lda #64                 ; reads between two looks for a break
        sta count
@read:  lda (var,x)
        eor acc+2
        and wait_mask
        bne @done
        dec count
        bne @read
        jsr check_break
        bmi @round
        jmp break_and_repeat
@done:  jmp statement_done

; The routine gets and returns a whole number in A (high) and Y.
fn_usr: jsr to_word
        lda acc+1
        ldy acc+2
        jsr usr_jump
        cld
        jsr set_whole
        sty acc+2
        rts

do_monitor:
        jsr end_of_statement
        lda #<SAVE
        sta NMIV
        lda #>SAVE
        sta NMIV+1
        lda #<resume            ; so that G comes back
        sta POINTL
        lda #>resume
        sta POINTH
        jmp START
