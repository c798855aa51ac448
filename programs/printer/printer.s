; Metal-paper printer: 0000 prints the 16 characters at 01D0 on a KE-100, and 0200 is a typewriter.
;
; The printer sets the pace. After a pulse on its command line it lowers its request line each time
; that it has taken a character, and raises it to ask for the next.

        .include "kim.inc"

COLUMNS         = 16
COMMAND         = %00000010     ; PB1, output: low starts a line
REQUEST         = %00000100     ; PB2, input
RETURN_STEPS    = 150           ; of 1024 cycles: the head's way back, when commands are lost

BS              = $08
CR              = $0D
NO_TELETYPE     = $01           ; what GETCH returns while the jumper is open

        .segment "LINE"
line:   .byte "KIM-1 PRINTER 16"

; Prints `line`. A macro, as code without JSR and JMP works at any address. Changes A and X.
.macro PRINT_LINE
        .local offer, await_taken, await_request, done
        lda #$FF
        sta PADD
        sta PBD                 ; high first, or becoming an output would be a command
        lda #COMMAND
        sta PBDD
        ldx #0
        stx PBD
        sta PBD
offer:  lda line,x
        sta PAD                 ; the printer takes the low six bits
        lda #REQUEST
await_taken:
        bit PBD
        bne await_taken
        inx
        cpx #COLUMNS
        beq done
await_request:
        bit PBD
        beq await_request
        bne offer               ; always
done:
.endmacro

        .code

print_once:
        PRINT_LINE
        jmp START

        .segment "TYPEWRITER"

; Collects what is typed, and prints it at Return or when the line has no room for more.
typewriter:
        jsr INIT1
        jsr await_head          ; it may be on its way back from an earlier run
@key:   jsr GETCH               ; X is the column
        cmp #CR
        beq @return
        cmp #BS
        beq @back
        cmp #NO_TELETYPE
        beq @leave
        cmp #' '
        bcc @key
        cmp #$7F
        beq @back
        cmp #$60
        bcc @capital
        sbc #$20                ; six bits have no room for small letters
@capital:
        cpx #COLUMNS
        bcc @store
        pha
        jsr print
        pla
@store: sta line,x
        inx
        bne @key                ; always
@back:  txa
        beq @key
        dex
        bpl @key                ; always
@return:
        jsr print
        jmp @key
@leave: jmp START

; Fills up the line with spaces and prints it. In: X = its length. Out: X = 0. Changes A.
print:  lda #' '
@fill:  cpx #COLUMNS
        beq @full
        sta line,x
        inx
        bne @fill               ; always
@full:  PRINT_LINE

; Waits for the head to return. Out: X = 0.
await_head:
        ldx #RETURN_STEPS
        stx TIMER_1024
@wait:  bit TIMER_FLAG
        bpl @wait
        ldx #0
        rts
