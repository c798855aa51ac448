; Function generator: type a frequency of 1-9999 Hz, then a letter for the shape.
;
; The method is direct digital synthesis. The phase, a 24-bit number, says how far through one
; period the wave is. For every sample a fixed step is added to it, and its top byte picks one of
; the 256 entries of a table, which goes to the DAC on port A. A larger step gets through the table
; sooner, so the step alone sets the frequency:
;
;       frequency = step * samples a second / 2^24

        .include "kim.inc"

SAMPLE_CYCLES   = 31            ; one round of `oscillate`: 32258 samples a second
OPENING_HZ      = $0440         ; in BCD, as it is typed

; The typed number, two digits a byte, is kept where the monitor's display routine looks for it.
entry_low       := INH
entry_high      := POINTL

; The shapes other than the sine are worked out here when their key is pressed.
        .bss
shape_table:    .res 256

        .zeropage
digits:         .res 2          ; a copy of the entry that `set_step` takes apart
phase_middle:   .res 1          ; the low byte is in Y and the high byte in X
noise_state:    .res 4

        .code

; Sets up the DAC and the ST key, and plays the opening sine.
begin:  cld
        lda #$FF
        sta PADD                ; all of port A is output
        lda #<stop
        sta NMIV
        lda #>stop
        sta NMIV+1
        lda #<OPENING_HZ
        sta entry_low
        lda #>OPENING_HZ
        sta entry_high
        jsr set_step
        jmp sine

; ST comes here. The oscillator has no time to look at keys, so only an interrupt can end it.
stop:   ldx #$FF
        txs                     ; there is no going back: drop what the interrupt pushed
        lda #0
        sta entry_low
        sta entry_high

; Takes digits until a letter is pressed.
entry_changed:
        jsr set_step
await_key:
        jsr show_entry
        bne await_key           ; the last key is still down
@idle:  jsr show_entry
        beq @idle
        jsr GETKEY
        cmp #$0A
        bcs letter
        ldx #4                  ; make room: a digit is four bits
@shift: asl entry_low
        rol entry_high
        dex
        bne @shift
        ora entry_low
        sta entry_low
        jmp entry_changed

; In: A = the code of a key that is no digit.
letter: ldx #0
        cmp #$0A
        beq sine
        cmp #$0B
        beq triangle
        cmp #$0C
        beq sawtooth
        cmp #$0D
        beq square
        cmp #$0E
        beq noise
        cmp #$0F
        beq play_shape          ; whatever the table holds: the user's own wave
        bne await_key

; These three fill the table and play it. In: X = 0.
triangle:
        ldy #$FF                ; X goes up from the left end, Y down from the right
@next:  txa
        cmp #$40                ; C is set in the upper half, so that the peak reaches FF
        rol a
        sta shape_table,x
        sta shape_table,y
        dey
        inx
        bpl @next
        bmi play_shape

sawtooth:
        txa
        sta shape_table,x
        ora #$80
        sta shape_table+$80,x
        inx
        bpl sawtooth
        bmi play_shape

square: lda #$FF
        sta shape_table,x
        lda #$00
        sta shape_table+$80,x
        inx
        bpl square

play_shape:
        lda #>shape_table
        bne play                ; always

sine:   lda #>sine_table

; Plays the table in page A for ever.
;
; The program writes the step and the table's page into these instructions, since `adc #` is a
; cycle quicker than reading a variable. Every round takes the same time, or the pitch would waver.
; There is no CLC: the carry out of the top byte adds 1 in 2^24 to each period, too little to matter.
play:   sta look_up+2
        ldx #0
oscillate:
        tya                     ; 2 cycles
add_low:
        adc #0                  ; 2
        tay                     ; 2
        lda phase_middle        ; 3
add_middle:
        adc #0                  ; 2
        sta phase_middle        ; 3
        txa                     ; 2
add_high:
        adc #0                  ; 2
        tax                     ; 2
look_up:
        lda sine_table,x        ; 4, as a table never crosses a page
        sta PAD                 ; 4
        jmp oscillate           ; 3

step_low        := add_low+1
step_middle     := add_middle+1
step_high       := add_high+1

; Plays white noise for ever, whatever was typed. Adding each byte of a 32-bit number into the next
; stirs it so well that the top byte looks random.
noise:  clc
        lda noise_state
        adc #$A7
        sta noise_state
        adc noise_state+1
        sta noise_state+1
        adc noise_state+2
        sta noise_state+2
        adc noise_state+3
        sta noise_state+3
        sta PAD
        jmp noise

; Page 0 has no room for them, so the subroutines are low in page 1, well clear of the stack.
        .segment "SUBROUTINES"

; Lights the entry on the right four digits once. Out: Z clear if a key is down. Changes A, X and Y.
show_entry:
        lda #SEGMENTS_OUT
        sta SADD
        ldx #DIGIT_3
        ldy #2
        jmp SCAND_PART

; Works out the step for the entry. The 6502 cannot multiply, so for 440 Hz this adds the step for
; 10 Hz four times and the step for 100 Hz four times. Changes A, X and Y.
set_step:
        lda entry_low
        sta digits
        lda entry_high
        sta digits+1
        ldx #0                  ; 0 for the ones, up to 3 for the thousands
        stx step_low
        stx step_middle
        stx step_high
@place: lda digits
        and #$0F
        beq @next_place
        tay
@add:   clc
        lda step_low
        adc place_low,x
        sta step_low
        lda step_middle
        adc place_middle,x
        sta step_middle
        lda step_high
        adc place_high,x
        sta step_high
        dey
        bne @add
@next_place:
        ldy #4
@shift: lsr digits+1
        ror digits
        dey
        bne @shift
        inx
        cpx #4
        bne @place
        rts

; The steps for 1, 10, 100 and 1000 Hz: 2^24 shared out over the samples of a period, rounded.
.define STEP(period_cycles) (((SAMPLE_CYCLES << 24) + period_cycles / 2) / period_cycles)
STEP_1          = STEP(1000000)
STEP_10         = STEP(100000)
STEP_100        = STEP(10000)
STEP_1000       = STEP(1000)

place_low:      .lobytes   STEP_1, STEP_10, STEP_100, STEP_1000
place_middle:   .hibytes   STEP_1, STEP_10, STEP_100, STEP_1000
place_high:     .bankbytes STEP_1, STEP_10, STEP_100, STEP_1000

        .segment "SINE"

; Entry i is 128 + 127.5 sin(360 degrees * (i + 0.5) / 256), rounded down. 128 is 0 V.
sine_table:
        .assert <sine_table = 0, lderror, "the sine table must begin a page"
        .byte 129, 132, 135, 138, 142, 145, 148, 151, 154, 157, 160, 163, 166, 169, 172, 175
        .byte 178, 181, 183, 186, 189, 192, 194, 197, 200, 202, 205, 207, 210, 212, 214, 217
        .byte 219, 221, 223, 225, 227, 229, 231, 233, 234, 236, 238, 239, 241, 242, 243, 245
        .byte 246, 247, 248, 249, 250, 251, 252, 252, 253, 253, 254, 254, 255, 255, 255, 255
        .byte 255, 255, 255, 255, 254, 254, 253, 253, 252, 252, 251, 250, 249, 248, 247, 246
        .byte 245, 243, 242, 241, 239, 238, 236, 234, 233, 231, 229, 227, 225, 223, 221, 219
        .byte 217, 214, 212, 210, 207, 205, 202, 200, 197, 194, 192, 189, 186, 183, 181, 178
        .byte 175, 172, 169, 166, 163, 160, 157, 154, 151, 148, 145, 142, 138, 135, 132, 129
        .byte 126, 123, 120, 117, 113, 110, 107, 104, 101,  98,  95,  92,  89,  86,  83,  80
        .byte  77,  74,  72,  69,  66,  63,  61,  58,  55,  53,  50,  48,  45,  43,  41,  38
        .byte  36,  34,  32,  30,  28,  26,  24,  22,  21,  19,  17,  16,  14,  13,  12,  10
        .byte   9,   8,   7,   6,   5,   4,   3,   3,   2,   2,   1,   1,   0,   0,   0,   0
        .byte   0,   0,   0,   0,   1,   1,   2,   2,   3,   3,   4,   5,   6,   7,   8,   9
        .byte  10,  12,  13,  14,  16,  17,  19,  21,  22,  24,  26,  28,  30,  32,  34,  36
        .byte  38,  41,  43,  45,  48,  50,  53,  55,  58,  61,  63,  66,  69,  72,  74,  77
        .byte  80,  83,  86,  89,  92,  95,  98, 101, 104, 107, 110, 113, 117, 120, 123, 126
