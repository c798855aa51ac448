; The sender, for any 6502 with a 6522: sends the memory from the address in
; 0000/0001 up to, and not including, that in 0002/0003, and ends in a BRK.

        .include "via.inc"
        .include "handshake.inc"

source          := $00
limit           := $02

        .code

begin:  ldy #0
        sty VIA_PORT_B
        ldx #READY
        stx VIA_DIRECTION_B
        lda #$FF
        sta VIA_DIRECTION_A

next:   lda source
        cmp limit
        lda source+1
        sbc limit+1
        bcs finish
        lda #ACK
@await_low:
        bit VIA_PORT_B
        bne @await_low
        lda (source),y
        sta VIA_PORT_A
        stx VIA_PORT_B          ; READY high
        lda #ACK
@await_high:
        bit VIA_PORT_B
        beq @await_high
        sty VIA_PORT_B          ; READY low
        inc source
        bne next
        inc source+1
        jmp next

finish: brk
