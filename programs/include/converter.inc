; An analogue-to-digital converter made of the DAC on port A and the comparator on PB3.

COMPARATOR      = %00001000     ; in PBD: 1 while the input is above the DAC's voltage

        .pushseg
        .zeropage
trial_bit:      .res 1
        .popseg

; Measures by successive approximation, as one weighs with a set of weights: from the largest bit
; down, add the bit, and take it off again if the DAC is no longer below the input.
; In: port A is output, PB3 input.
; Out: A = the highest DAC code that is below the input; $80 is 0 V, a step 20 mV.
; Changes X and the DAC. Takes about 230 cycles.
convert:
        lda #$80
        sta trial_bit
        lda #0
@try:   ora trial_bit
        sta PAD
        tax
        lda PBD
        and #COMPARATOR
        cmp #COMPARATOR         ; into the carry, which TXA leaves alone
        txa
        bcs @keep
        eor trial_bit
@keep:  lsr trial_bit
        bcc @try
        rts
