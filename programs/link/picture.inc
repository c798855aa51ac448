; Something to send: draws Sierpinski's triangle, 320 by 200 dots, in the sender's memory and starts
; the sender on it. A dot is set where its column and its row have no 1 bit in common.
; The program defines SENDER, the sender's address.

ROW_BYTES       = 40
ROWS            = 200

source          := $00
limit           := $02          ; moves along while drawing, and so ends where the sender needs it
coarse_row      := $04          ; the row / 8, to compare with a byte's place in the row
dots            := $05          ; the pattern within a byte, for this row
picture         := $2000

        .code

send_picture:
        cld
        jmp draw
invert: .byte $00               ; FF draws the negative

draw:   lda #<picture
        sta source
        sta limit
        lda #>picture
        sta source+1
        sta limit+1
        ldx #0                  ; the row
@row:   txa
        and #7
        tay
        lda patterns,y
        sta dots
        txa
        lsr a
        lsr a
        lsr a
        sta coarse_row
        ldy #ROW_BYTES - 1
@byte:  tya
        and coarse_row
        beq @pattern
        lda #0
        beq @store              ; always
@pattern:
        lda dots
@store: eor invert
        sta (limit),y
        dey
        bpl @byte
        clc
        lda limit
        adc #ROW_BYTES
        sta limit
        bcc @next_row
        inc limit+1
@next_row:
        inx
        cpx #ROWS
        bne @row
        jmp SENDER

; The same rule for the low three bits. Bit 7 is the leftmost dot.
patterns:
        .byte %11111111, %10101010, %11001100, %10001000
        .byte %11110000, %10100000, %11000000, %10000000
