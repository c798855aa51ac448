; A byte in decimal. The code works at any address.

; The monitor saves A, Y and X in these cells, so read the result before any BRK or ST.
tens_and_units  := $F3
hundreds        := $F4
binary          := $F5

; Shifting the bits into a number from the right doubles it and adds each bit. If the doubling is
; done in decimal mode, the same value grows there in BCD.
; In: `binary`. Out: `hundreds` and `tens_and_units`; Y and `binary` are 0, decimal mode is off.
; Changes A. Keeps X.
bin2dec:
        lda #0
        sta hundreds
        ldy #8
        sed
@bit:   sta tens_and_units
        asl binary
        adc tens_and_units      ; twice the number, plus the bit
        rol hundreds            ; at most 2, so binary doubling will do here
        dey
        bne @bit
        sta tens_and_units
        cld
        rts
