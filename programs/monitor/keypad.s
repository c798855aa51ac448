; The keypad's commands.

; Shows the open cell and obeys keys. Every key ends at START, which comes back here.
        entry TTYKB
        jsr SCAND
        bne START               ; a key that was down already does not count
@idle:  lda SAD                 ; 4258 cycles a scan
        lsr a
        bcc START               ; the jumper was closed
        jsr SCAND
        beq @idle
@debounce:                      ; X = 7, so 249 rounds of 12 cycles: 3 ms
        pha
        pla
        inx
        bne @debounce
        jsr GETKEY
        bne @idle
        cmp #KEY_AD
        bcc @digit
        cmp #KEY_PLUS
        beq KIM_START_NEXT
        bcs @go_or_pc
        eor #KEY_DA             ; AD gives 1, DA gives 0
        sta MODE
        bcc START               ; always

@go_or_pc:
        lsr a                   ; GO's code is the odd one
        bcc @pc
        jmp GOEXEC
@pc:    lda PCL
        ldx PCH
        stx POINTH
        bcc @open               ; always

@digit: ldx MODE
        beq @data
        ldx #4
@shift: asl POINTL
        rol POINTH
        dex
        bne @shift
        ora POINTL
@open:  sta POINTL
        jmp START

@data:  sta TEMP
        lda (POINTL,x)          ; X = 0
        asl a
        asl a
        asl a
        asl a
        ora TEMP
        sta (POINTL,x)
        jmp START

; Opens the next cell, then as START.
        entry KIM_START_NEXT
        jsr INCPT
to_start:
        jmp START

; CLEAR's way to the remaining teletype commands. In: A = the character; Y = FF.
other_command:
        jsr PACK                ; takes a digit and leaves A = 0, which is no command
        cmp #'Q'
        beq dump
        cmp #'L'
        beq LOAD
        jmp obey_character
