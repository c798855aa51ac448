; The ways in which KIM-1 programs listen to the teletype. Each stores what it receives at 2000.

        .include "kim.inc"

STORE           = $2000
CR              = $0D
SERIAL_OUT      = $01           ; in SBD

next            = $00           ; where the next character goes
breaks          = $02           ; how often a glance found the line at space
random          = $03
effort         := $04           ; poke it: the length of a statement, in 5 cycles
period         := $05           ; poke it: of the interrupts, in 8 cycles
ticks           = $06           ; until the sampler's next bit; 0 while the line is idle
bits            = $07
shifter         = $08
statements      = $09

        .org $0200

; As a BASIC: reads a line, then runs up to 255 statements, with a glance for a break after each.
interpreter:
        jsr begin
@line:  jsr GETCH
        jsr store
        cmp #CR
        bne @line
        jsr CRLF
        jsr shuffle
        sta statements
@run:   jsr statement
        dec statements
        bne @run
        beq @line

; The same, while a clock interrupts it.
timed_interpreter:
        lda #<tick
        ldx #>tick
        jsr start_timer
        jmp interpreter

; A BASIC in an endless loop. After a break it says so, and reads lines.
endless:
        jsr begin
@run:   jsr statement
        lda breaks
        beq @run
        lda #'!'
        jsr OUTCH
        jmp plain

; The same, but it prints all the while, and glances only between characters.
lister: jsr begin
@print: lda #'.'
        jsr OUTCH
        bit SAD
        bmi @print
        jsr GETCH
        jsr store
        jmp START

; As FOCAL-65: polls the pin, hides the echo, calls GETCH, and prints the character itself.
polls_first:
        jsr begin
@wait:  inc random
        bit SAD
        bmi @wait
        jsr hidden_getch
        jmp @wait

; The same, but with PB0 low during the whole wait.
hides_first:
        jsr begin
@next:  jsr hidden_getch
        jmp @next

; Prints 256 characters before it listens.
talker: ldx #0
@print: lda #'.'
        jsr OUTCH
        dex
        bne @print

; Only GETCH.
plain:  jsr begin
@next:  jsr GETCH
        jsr store
        jmp @next

; GETCH under frequent interrupts. The caller corrects the rate in CNTL30 for them.
slowed: lda #<tick
        ldx #>tick
        jsr start_timer
        jmp plain

; Watches the keypad and the line in one loop.
keys_and_line:
        jsr begin
@wait:  jsr GETKEY
        bit SAD
        bmi @wait
        jsr GETCH
        jsr store
        jmp @wait

; Keeps the display lit, and looks at the line after each scan.
display_and_line:
        jsr begin
@wait:  jsr SCANDS
        bit SAD
        bmi @wait
        jsr GETCH
        jsr store
        jmp @wait

; Looks at the line each time that the timer runs out, with no interrupt.
timer_and_line:
        jsr begin
@wait:  lda period
        sta TIMER_8
@tick:  bit TIMER_FLAG
        bpl @tick
        bit SAD
        bmi @wait
        jsr GETCH
        jsr store
        jmp @wait

; Waits for a character, but looks as seldom as a BASIC does.
dawdler:
        jsr begin
@wait:  dex
        bne @wait
        bit SAD
        bmi @wait
        jsr GETCH
        jsr store
        jmp @wait

; Watches the keypad alone, which is on the same port.
keys_alone:
        jsr GETKEY
        jmp keys_alone

; The same with the display lit.
display_alone:
        jsr SCANDS
        jsr GETKEY
        jmp display_alone

; Receives by a timer interrupt, three to a bit, while it scans the display and the keys.
sampler:
        jsr begin
        lda #<sample
        ldx #>sample
        jsr start_timer
@scan:  jsr SCANDS
        jsr GETKEY
        jmp @scan

; Prints at whatever rate is in CNTL30 and CNTH30, and stops.
greeter:
        ldx #0
@print: lda greeting,x
        beq @stop
        jsr OUTCH
        inx
        bne @print
@stop:  beq @stop

greeting:
        .byte "HELLO, WORLD", 0

; Empties the store. Changes A.
begin:  lda #<STORE
        sta next
        lda #>STORE
        sta next + 1
        rts

; Adds A to the store. Changes Y.
store:  ldy #0
        sta (next),y
        inc next
        bne @done
        inc next + 1
@done:  rts

; Out: A = the next of 256 numbers in no order.
shuffle:
        lda random
        asl a
        asl a
        sec
        adc random
        sta random
        rts

; Works, then glances at the line. A break is counted and read. Changes A, X and Y.
statement:
        ldx effort
@work:  dex
        bne @work
        bit SAD
        bmi @done
        inc breaks
        jsr GETCH
@done:  rts

; Reads a character without an echo, stores it and prints it. Changes A and Y.
hidden_getch:
        lda SBD
        and #<~SERIAL_OUT
        sta SBD
        jsr GETCH
        jsr store
        pha
        lda SBD
        ora #SERIAL_OUT
        sta SBD
        pla
        jmp OUTCH

; In: A, X = the low and high byte of the NMI handler. PB7 must be wired to NMI.
start_timer:
        sta NMIV
        stx NMIV + 1
        lda period
        sta TIMER_8_IRQ
        rts

; NMI handlers. Both take about 28 cycles to restart the timer.
tick:   pha
        lda period
        sta TIMER_8_IRQ
        pla
        rti

sample: pha
        lda period
        sta TIMER_8_IRQ
        lda ticks
        bne @in_frame
        bit SAD
        bmi @done
        lda #9
        sta bits
        lda #4                  ; to the middle of the first data bit
        bne @wait
@in_frame:
        dec ticks
        bne @done
        dec bits
        beq @stop_bit
        lda SAD
        asl a
        ror shifter
        lda #3
@wait:  sta ticks
@done:  pla
        rti
@stop_bit:
        tya
        pha
        lda shifter
        jsr store
        pla
        tay
        pla
        rti
