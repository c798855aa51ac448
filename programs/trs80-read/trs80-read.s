; TRS-80 tape reader: reads a string of hex digits from a TRS-80's cassette and stores the bytes,
; from the address in SAL/SAH up to, and not including, that in EAL/EAH.
;
; A clock pulse opens each cell of 2 ms, and a second pulse in its middle makes it a 1. Every clock
; pulse starts the timing anew, so the tape's speed may be well off.

        .include "kim.inc"

MOTOR_OFF       = %00000010     ; PB1
SIGNAL          = %00000100     ; PB2: high in a pulse
SYNC            = $A5
CR              = $0D

bits            := CHKSUM       ; the last eight from the tape
high_digit      := SAVX

        .code

begin:  cld
        lda #0
        sta PBD
        sta bits
        lda #MOTOR_OFF
        sta PBDD
@sync:  jsr read_bit
        lda bits
        cmp #SYNC
        bne @sync

next:   lda SAL
        sta POINTL              ; the next free address, for storing and for the monitor to show
        cmp EAL
        lda SAH
        sta POINTH
        sbc EAH
        bcs finish
        jsr read_character
        beq finish
        ldy verbatim
        bne @store
        jsr hex_character_value
        bcs fail
        asl a
        asl a
        asl a
        asl a
        sta high_digit
        jsr read_character
        beq finish
        jsr hex_character_value
        bcs fail
        ora high_digit
@store: ldy #0
        sta (POINTL),y
        inc SAL
        bne next
        inc SAH
        jmp next

fail:   lda #$FF
        sta POINTL
        sta POINTH
finish: lda #MOTOR_OFF
        sta PBD
        jmp START

; Out: A = the next character, and Z set if it ends the record. Changes X and Y.
read_character:
        ldx #8
@bit:   jsr read_bit
        dex
        bne @bit
        lda bits
        cmp #CR
        rts

; Shifts the next bit into `bits`. It returns 1.5 ms into the cell. Changes A and Y.
read_bit:
        lda #SIGNAL
@clock: bit PBD
        beq @clock
        ldy pause_loops
@pause: dey
        bne @pause
        tya
        ldy samples
@look:  ora PBD                 ; a pulse in any of the samples leaves its mark
        dey
        bne @look
        and #SIGNAL
        cmp #SIGNAL             ; into the carry
        rol bits
        rts

        .include "hex_character_value.inc"

; What a user may wish to change.
verbatim:       .byte 0         ; 01 stores the characters as they are
pause_loops:    .byte 120       ; of 5 cycles, to get past the clock pulse
samples:        .byte 98        ; 9 cycles apart
