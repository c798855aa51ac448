; Reset, the ways out of a program and back into it, and the prompt.

; Sets up the chips. Keeps nothing.
set_ports:
        ldx     #0
        stx     CRA
        stx     CRB
        stx     DDRB2
        stx     DRA2
        stx     DRAH
        stx     ACR
        dex
        stx     RA              ; the directions, for now
        stx     RB
        stx     DDRA2
        stx     DDRA
        lda     #TTY_OUT | RECORDER_1 | RECORDER_2
        sta     DRB
        ora     #%11
        sta     DDRB
        lda     #LINES_IDLE
        sta     PCR
        lda     #%100
        sta     CRA
        sta     CRB
        inx
        stx     RB              ; no cursors, in all five chips at once
        stx     RA
        dex
        stx     RA
        rts

; Starts the program with the saved registers.
resume: ldx     SAVS
        txs
        lda     SAVPC + 1
        pha
        lda     SAVPC
        pha
        lda     SAVPS
        pha
        lda     SAVA
        ldx     SAVX
        ldy     SAVY
        rti

cold_vectors:
        .addr   NMIV3, IRQV3, OUTDIS
        .byte   $C7, 8          ; TSPEED, GAP

        entry NMIV1
        jmp     (NMIV2)
        falls_into IRQV1
        jmp     (IRQV2)

; After each instruction at STEP.
        falls_into NMIV3
        clc
; In: C=1 after a BRK, whose address + 2 is on the stack.
save_registers:
        sta     SAVA
        stx     SAVX
        sty     SAVY
        cld
        pla
        sta     SAVPS
        pla
        sta     SAVPC
        pla
        sta     SAVPC + 1
        tsx
        stx     SAVS
        bcs     @break
        jmp     after_step
@break: lda     SAVPC
        bne     @low
        dec     SAVPC + 1
@low:   dec     SAVPC
        jmp     stop

        entry RSET
        cld
        sei
        ldx     #$FF
        txs
        stx     SAVS
        jsr     set_ports
        lda     NMIV2
        cmp     #<NMIV3
        bne     @cold
        lda     NMIV2 + 1
        cmp     #>NMIV3
        beq     @warm
@cold:  ldx     #7
@vector:
        lda     cold_vectors,x
        sta     NMIV2,x
        dex
        bpl     @vector
        lda     #0
        sta     REGF
        sta     DISFLG
        sta     BKFLG
        lda     #$80
        sta     PRIFLG
@warm:  lda     #CR
        sta     INFLG
        sta     OUTFLG
        lda     #0
        sta     last_key
        jsr     CLR
        lda     #CR
        jsr     OUTDIS
        jsr     TTYTST
        bne     @greet
        jsr     measure_rubout
        jsr     CRLOW
@greet: say     greeting
        jmp     START

        entry IRQV3
        pha
        txa
        pha
        tsx
        lda     STACK + 3,x
        and     #$10
        cmp     #$10            ; C=1 for a BRK
        pla
        tax
        pla
        bcc     @irq
        jmp     save_registers
@irq:   jmp     (IRQV4)

        entry START
        cld
        jsr     CRCK
        lda     #'<' | KEEPS_REST
        jsr     OUTPUT
        jsr     read_command
        ldx     #monitor_keys - command_keys
        jsr     obey
        jmp     START

        entry COMIN
        ldx     SAVS
        txs
        jsr     LL
        jmp     START

after_step:
        ldx     #0
@age:   lda     history + 2,x
        sta     history,x
        inx
        cpx     #8
        bne     @age
        copy_word SAVPC, history + 8
        bit     BKFLG
        bpl     @count
@point: lda     a:BKS - 2,x   ; not in page 0, where the index would wrap round
        cmp     SAVPC
        bne     @next
        lda     a:BKS - 1,x
        cmp     SAVPC + 1
        beq     stop
@next:  dex
        dex
        bne     @point
@count: jsr     count_down
        beq     stop
        jsr     RCHEK
        jsr     trace_registers
        bit     DISFLG
        bpl     @go
        jsr     list_line
@go:    jmp     resume

stop:   jsr     LL
        jsr     trace_registers
        jsr     list_line
        jmp     START

trace_registers:
        bit     REGF
        bmi     register_line
        rts

; R
show_registers:
        jsr     CRCK
        say     register_names
register_line:
        jsr     CRCK
        jsr     print_pc
        ldx     #0
@next:  jsr     put_blank
        lda     SAVPS,x
        jsr     NUMA
        inx
        cpx     #5
        bne     @next
        rts

; Out: Z=1 when `count` has run out.
count_down:
        lda     count
        beq     @done
        bmi     @done
        dec     count
@done:  rts
