; Reads the keypad. F5 runs it; then click some keys.
; The digits 0-F move in from the right of the first four
; LEDs. The last two show the code of the latest key.
;
; Needs: keypad

        .include "kim.inc"      ; the names of the KIM-1

        .org $0200

start:  cld                     ; GETKEY counts in binary
        lda #0                  ; SCANDS shows these three
        sta POINTH
        sta POINTL
        sta INH

; The LEDs are lit only while SCANDS runs, so every loop
; that waits calls it. It clears Z if a key is down.
let_go: jsr SCANDS
        bne let_go
press:  jsr SCANDS
        beq press
        jsr SCANDS              ; look again after the bounce
        beq press

        jsr GETKEY              ; A = the key's code
        cmp #KEY_NONE
        beq press
        sta INH
        cmp #KEY_AD             ; AD, DA, +, GO and PC
        bcs let_go              ; are no digits

        ldx #4                  ; make room for one digit
shift:  asl POINTL
        rol POINTH
        dex
        bne shift
        ora POINTL
        sta POINTL
        jmp let_go
