; Parallel link, the receiver: stores what comes in on port A from the address in 0000/0001 on.
; Nothing marks the end of a block, so it runs until RS. link-send.s is the other side.

        .include "kim.inc"
        .include "handshake.inc"

destination     := $00          ; always the next free address

        .code

begin:  ldy #0
        sty PADD
        ldx #ACK
        stx PBD                 ; high first, or becoming an output would ask for a byte
        stx PBDD

; READY is read twice, so that a spike on a long cable is not taken for an edge. It floats high
; until the sender starts, so either machine may be started first.
next:   lda #READY
@await_low:
        bit PBD
        bne @await_low
        bit PBD
        bne @await_low
        sty PBD                 ; ACK low
@await_high:
        bit PBD
        beq @await_high
        bit PBD
        beq @await_high
        lda PAD
        stx PBD                 ; ACK high
        sta (destination),y
        inc destination
        bne next
        inc destination+1
        jmp next
