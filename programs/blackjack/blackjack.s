; Blackjack with one deck of 52 cards, which is shuffled and then dealt from the top. The score is the
; purse. Money and points are in BCD.

        .include "game_leds.inc"

CARDS           = 52
RANKS           = 13
FEWEST_CARDS    = 20            ; no round can take more
CHIP            = $10
HIGHEST_BET     = $90
DEALER_STANDS   = $17
TWENTY_ONE      = $21
KEY_CASH_IN     = $C
PLAYER          = 0
DEALER          = 1

        .zeropage
; A byte for the player, and one for the dealer.
points:         .res 2          ; with each ace as 1
has_ace:        .res 2
oldest:         .res 2          ; the last three cards, as segments
middle:         .res 2
newest:         .res 2

cards_left:     .res 1
bet:            .res 1
stakes:         .res 1          ; how many times the bet is on the table

        .bss
deck:           .res CARDS      ; ranks, 0 for an ace

        .code

new_game:
        jsr await_go
        stx cards_left          ; X = 0
        inc score+1             ; a purse of 100
        lda #CHIP
        sta bet

betting:
        jsr can_pay
        bcs @show
@lower: lda bet
        sec
        sbc #CHIP
        sta bet
        bne betting
        ldy #broke_text-texts
@leave: ldx #SOUND_GOOD
        jsr announce
        beq new_game            ; always
@show:  lda score+1
        ldy score
        ldx #0
        stx stakes
        jsr show_number
        lda bet
        jsr ask
        ldy #paid_text-texts
        cmp #KEY_CASH_IN
        beq @leave
        cmp #KEY_GO
        beq round
        ldx bet
        cmp #KEY_DOWN
        bne @raise
        cpx #CHIP
        bne @lower
@raise: cmp #KEY_UP
        bne betting
        txa
        cmp #HIGHEST_BET
        beq betting
        adc #CHIP               ; C is clear
        sta bet
        bne betting             ; always

round:  jsr stake
        lda cards_left
        cmp #FEWEST_CARDS
        bcs @clear
        jsr shuffle
@clear: lda #0
        ldx #cards_left-points-1
@cell:  sta points,x
        dex
        bpl @cell
        jsr deal_dealer
        jsr deal_player
        jsr deal_player
        cmp #TWENTY_ONE
        bne first_choice
        jsr deal_dealer         ; a blackjack: only another one saves the dealer
        cmp #TWENTY_ONE
        beq tie
        lda bet                 ; half the bet more, which is 5 for each chip
@half:  pha
        lda #$05
        jsr add_score
        pla
        sec
        sbc #CHIP
        bne @half
        beq win                 ; always

first_choice:
        jsr choose
        cmp #KEY_RIGHT
        bne chosen
        jsr can_pay
        bcc first_choice
        jsr stake
        jsr deal_player
        bcc stand
        bcs bust                ; always

chosen: cmp #KEY_DOWN
        beq stand
        cmp #KEY_UP
        beq @hit
        lda oldest+PLAYER
        beq first_choice
        bne @again              ; always
@hit:   jsr deal_player
        bcs bust
        cmp #TWENTY_ONE
        beq stand
@again: jsr choose
        bpl chosen              ; always

stand:  jsr deal_dealer
        bcs win
        cmp #DEALER_STANDS
        bcc stand
        ldx oldest+DEALER
        bne @compare
        cmp #TWENTY_ONE         ; a blackjack beats any other 21
        beq lose
@compare:
        sta limit
        ldx #PLAYER
        jsr total
        cmp limit
        beq tie
        bcs win
lose:   ldy #lose_text-texts
        bne lost                ; always
bust:   ldy #bust_text-texts
lost:   ldx #SOUND_LOSE
        bne settled             ; always

tie:    ldx #SOUND_GOOD
        ldy #tie_text-texts
        bne pay                 ; always
win:    asl stakes
        ldx #SOUND_WIN
        ldy #win_text-texts
pay:    lda bet
        jsr add_score
        dec stakes
        bne pay
settled:
        jsr announce
        jmp betting

; Each deals a card, and shows the hand and its total for a moment.
; Out: A = the total; C set if it is over 21. Changes X, Y.
deal_dealer:
        ldx #DEALER
        lda #'d'
        bne deal                ; always
deal_player:
        ldx #PLAYER
        lda #'P'
deal:   sta screen
        dec cards_left
        ldy cards_left
        lda deck,y
        tay
        bne @value
        inc has_ace,x
@value: cmp #9
        bcc @add
        lda #9
@add:   sed
        sec                     ; a card is worth one more than its rank
        adc points,x
        sta points,x
        cld
        lda middle,x
        sta oldest,x
        sta screen+1
        lda newest,x
        sta middle,x
        sta screen+2
        lda faces,y
        sta newest,x
        sta screen+3
        jsr total
        pha
        ldx #4
        jsr show_byte
        ldx #SOUND_TICK
        jsr play
        lda #SECOND*3/5
        jsr pause
        pla
        cmp #TWENTY_ONE+1
        rts

; Lays the deck out in order, then swaps each card with one of those up to it, so that no card
; favours any place. Changes A, X, Y.
shuffle:
        ldx #SOUND_GOOD
        ldy #shuffle_text-texts
        jsr announce
        ldx #0
@card:  txa
        sec
@rank:  sbc #RANKS
        bcs @rank
        adc #RANKS
        pha
        inx
        txa
        jsr random_below
        tay
        lda deck,y
        sta deck-1,x
        pla
        sta deck,y
        cpx #CARDS
        bne @card
        stx cards_left
        rts

        .segment "LOW"

; Shows the dealer's card and the player's total, marked A if an ace counts 11, and waits for a key.
; Out: A = the key, with N clear. Changes X, Y.
choose: ldx #PLAYER
        jsr total
        sty screen+3
        ldy #'d'
        sty screen
        ldy newest+DEALER
        sty screen+1
        stx screen+2

; Shows A on the right, and waits for a key. Out: as above.
ask:    ldx #4
        jsr show_byte
@wait:  jsr frame
        bmi @wait
        rts

; Out: A = the total of hand X; Y = the letter A if an ace counts 11 in it, or else P. Keeps X.
total:  lda points,x
        ldy has_ace,x
        beq @hard
        cmp #$12
        bcs @hard
        adc #$10
        ldy #'A'
        rts
@hard:  ldy #'P'
        rts

; Out: C set if the purse holds the bet. Changes A.
can_pay:
        lda score
        cmp bet
        lda score+1
        sbc #0
        rts

; Moves the bet from the purse to the table. Changes A.
stake:  inc stakes
        sed
        jsr can_pay
        sta score+1
        sec
        lda score
        sbc bet
        sta score
        cld
        rts

        .code

faces:          .byte "A", $5B, $4F, $66, $6D, $7D, $07, $7F, $6F, "tJQK"

        .rodata

texts:          .byte "CArdS "
shuffle_text:   .byte "SHUFFL"
win_text:       .byte "YES   "
lose_text:      .byte "LOSE  "
bust_text:      .byte "bUSt  "
tie_text:       .byte "tIE   "
paid_text:      .byte "PAId  "
broke_text:     .byte "broKE "
