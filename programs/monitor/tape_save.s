; Writing a record: SYNs, '*', ID, address, data, '/', checksum, two EOTs.

LEADER_SYNS     = 100

; In: SAL/SAH the first address, EAL/EAH the last + 1, ID. Ends at START with cell 0000 open.
        entry DUMPT
        cld
        lda #SELECT_JUMPER | INPUT_OFF
        sta SBD
        lda #STANDARD_SBDD | TAPE_LINE
        sta SBDD
        lda #OPCODE_LDA
        sta VEB
        jsr INTVEB
        ldx #LEADER_SYNS
@leader:
        lda #SYN
        jsr OUTCHT
        dex
        bne @leader
        lda #'*'
        jsr OUTCHT
        lda ID
        jsr OUTBT
        lda SAL
        jsr OUTBTC
        lda SAH
        jsr OUTBTC
        jmp save_data

; Opens cell 0000 and goes to START.
        entry DISPZ
        jmp LOADT_OK
