; Reading a record. Every data byte passes through VEB, so a program can borrow the loader to
; verify or relocate a tape.

SYNS_NEEDED     = 11

; In: ID = the record wanted; 00 for any; FF for any, stored from SAL/SAH.
; Ends at START with cell 0000 open, or FFFF after an error.
        entry LOADT
        lda #OPCODE_STA
        sta VEB
        jsr INTVEB
        lda #OPCODE_JMP
        sta VEB+3
        lda #<LOAD12
        sta VEB+4
        lda #>LOAD12
        sta VEB+5
        bne LOADT_VEB           ; always

; As LOADT, with VEB and the checksum as the caller left them. Jumps to VEB with each byte in A
; and nothing of its own on the stack.
        entry LOADT_VEB
        cld
        lda #SELECT_JUMPER
        sta SBD
        lda #$FF
        sta TAPE_CHAR
find_leader:
        jsr RDBIT               ; slide along the bits until the last eight are a SYN
        asl a
        ror TAPE_CHAR
        lda TAPE_CHAR
        cmp #SYN
        bne find_leader
        ldx #SYNS_NEEDED
@count: dex
@leader:
        jsr RDCHT
        cmp #SYN
        bne @not_syn
        txa
        bne @count
        beq @leader
@not_syn:
        cmp #'*'
        bne find_leader
        txa
        bne find_leader

        jsr RDBYT               ; the ID. X stays 0 unless the record is to be moved
        cmp ID
        beq @address
        ldx ID
        beq @address
        cpx #$FF
        bne find_leader
@address:
        jsr RDBYT
        jsr CHKT
        cpx #0
        bne @high
        sta TAPE_POINTER
@high:  jsr RDBYT
        jsr CHKT
        cpx #0
        bne load_byte
        sta TAPE_POINTER+1

load_byte:
        ldx #2
@digit: jsr RDCHT
        cmp #'/'
        beq load_checksum
        jsr PACKT
        bne LOADT9
        dex
        bne @digit
        jsr CHKT
        jmp VEB

; Where VEB rejoins the loader.
        entry LOAD12
        jsr INCVEB
        jmp load_byte

load_checksum:
        jsr RDBYT
        cmp CHKL
        bne LOADT9
        jsr RDBYT
        cmp CHKH
        bne LOADT9

; Opens cell 0000 and goes to START.
        falls_into LOADT_OK
        lda #$00
        beq show_outcome

; Opens cell FFFF and goes to START.
        entry LOADT9
        lda #$FF
show_outcome:
        sta POINTL
        sta POINTH
        jmp START
