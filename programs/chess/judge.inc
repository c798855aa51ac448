; The evaluation. Before each search, every kind of man gets a table of what it is worth on each
; square in the present state of the game. A move then changes the score by two looks at a table.

BIAS            = 64            ; is added to the tables, and taken off the values, to avoid signs
ENDGAME_BELOW   = 14            ; pawns' worth of the enemy's pieces
BARE_BELOW      = 4             ; the same: too little to defend a king
HUNTING_LEAD    = 4
FEW_MEN         = 6

.define VALUES 0, 100 - BIAS, 315 - BIAS, 325 - BIAS, 500 - BIAS, 940 - BIAS, 0
value_low:      .lobytes VALUES
value_high:     .hibytes VALUES
pawns_worth:    .byte 0, 0, 3, 3, 5, 9, 0

; By file or rank.
centrality:     .byte 0, 1, 2, 3, 3, 2, 1, 0
pawn_push:      .byte 0, 0, 2, 6, 6, 1, 0, 0            ; by file, for each step up to two
pawn_advance:   .byte 0, 0, 0, 1, 6, 18, 45, 0
pawn_race:      .byte 0, 0, 6, 14, 24, 40, 65, 0        ; the same in the endgame
passed_bonus:   .byte 0, 6, 10, 18, 32, 55, 85, 0
king_shelter:   .byte 24, 34, 26, 0, 6, 4, 38, 26
; By the sum of both centralities.
knight_post:    .byte <-36, <-20, <-8, 2, 10, 17, 22
bishop_post:    .byte <-8, <-4, 2, 6, 9, 12, 14
king_post:      .byte <-30, <-16, <-4, 6, 14, 21, 26
hunted_post:    .byte <-60, <-44, <-24, <-4, 18, 38, 56

        .bss
pieces:         .res BLACK + 1  ; by colour, in pawns
men:            .res 1
foremost:       .res BLACK + 2  ; by colour: the square of the most advanced pawn, then its rank
; By colour + 1 + file, with a file to spare at each side. Ranks count from the colour's own end.
rearmost:       .res MEN_END    ; the rank of the least advanced pawn, or 7 for none
judged:         .res 1          ; the colour whose tables are being made
opponent:       .res 1
square:         .res 1
file:           .res 1
rank:           .res 1
centre:         .res 1          ; 0 in a corner, to 6
nearness:       .res 1          ; to the enemy's king: 0 to 14
is_endgame:     .res 1          ; bit 7
        .code

; Makes the tables for this position, and scores it. Changes A, X, Y.
judge_position:
        jsr take_stock
        lda #WHITE
        jsr judge_colour
        lda #BLACK
        jsr judge_colour
        lda #0
        sta score
        sta score+1
        ldx enemy
        jsr @army
        jsr negate_score
        ldx side
@army:  lda attack,x
        beq @next
        jsr add_man
@next:  inx
        txa
        and #15
        bne @army
        rts

; Out: men, pieces, foremost, rearmost, hunter, is_careful. Changes A, X, Y.
take_stock:
        ldx #MEN_END - 1
        lda #7
@clear: sta rearmost,x
        dex
        bpl @clear
        lda #0
        sta men
        sta hunter
        sta pieces+WHITE
        sta pieces+BLACK
        sta foremost+WHITE+1
        sta foremost+BLACK+1
        stx foremost+WHITE      ; NO_SQUARE
        stx foremost+BLACK
        ldx #WHITE
@man:   lda attack,x
        beq @next
        inc men
        txa
        and #BOTH
        sta judged
        ldy kind,x
        cpy #PAWN
        beq @pawn
        lda pawns_worth,y
        ldy judged
        clc
        adc pieces,y
        sta pieces,y
        bcc @next
@pawn:  lda place,x
        jsr split_square
        ldy judged
        lda rank
        cmp foremost+1,y
        bcc @file
        sta foremost+1,y
        lda place,x
        sta foremost,y
@file:  lda file
        ora judged
        tay
        lda rank
        cmp rearmost+1,y
        bcs @next
        sta rearmost+1,y
@next:  inx
        cpx #MEN_END
        bne @man

        ldx #WHITE
        ldy #BLACK
        jsr @hunt
        ldx #BLACK
        ldy #WHITE
        jsr @hunt
        lda #FEW_MEN
        cmp men
        bcs @note
        lda hunter
        cmp #1
@note:  ror is_careful
        rts
@hunt:  lda pieces,y
        cmp #BARE_BELOW
        bcs @done
        adc #HUNTING_LEAD
        cmp pieces,x
        bcs @done
        stx hunter
@done:  rts

; In: A = a square. Out: file, and rank from the end of the colour `judged`. Keeps X. Changes A, Y.
split_square:
        tay
        and #FILE_BITS
        sta file
        tya
        ldy judged
        cpy #BLACK
        bne @rank
        eor #RANK_BITS
@rank:  lsr
        lsr
        lsr
        lsr
        sta rank
        rts

; In: A, Y = squares. Out: A = 14 less the files and ranks between them. Keeps X.
closeness:
        sta work
        sty work+1
        ora #8                  ; so that the files borrow nothing from the ranks
        sec
        sbc work+1
        pha
        and #15
        tay
        lda @apart,y
        sta work
        pla
        lsr
        lsr
        lsr
        lsr
        eor #8
        tay
        lda #14
        sec
        sbc work
        sbc @apart,y
        rts
@apart: .byte 8, 7, 6, 5, 4, 3, 2, 1, 0, 1, 2, 3, 4, 5, 6, 7

; Makes the six tables of colour A. Changes A, X, Y.
judge_colour:
        sta judged
        eor #BOTH
        sta opponent
        tax
        lda #ENDGAME_BELOW - 1
        cmp pieces,x
        ror is_endgame
        lda #0
@square:
        sta square
        jsr split_square
        ldx file
        ldy rank
        lda centrality,x
        clc
        adc centrality,y
        sta centre
        ldx opponent
        ldy place,x
        lda square
        jsr closeness
        sta nearness
        lda judged
        and #BLACK
        asl
        asl
        ora square
        sta worth
        lda #>worths
        sta worth+1
        jsr judge_pawn
        jsr @store
        jsr judge_knight
        jsr @store
        jsr judge_bishop
        jsr @store
        jsr judge_rook
        jsr @store
        jsr judge_queen
        jsr @store
        jsr judge_king
        jsr @store
        lda square
        jsr next_square
        bpl @square
        rts
@store: clc
        adc #BIAS
        ldy #0
        sta (worth),y
        inc worth+1
        rts

; In: A = a square. Out: A = the next, from a1 to h8, with N set after that. Keeps X, Y.
next_square:
        ora #8
        clc
        adc #1
        and #$F7
        rts

; Each of these gives in A what its kind gains on `square`, from -BIAS to 255 - BIAS.
; They change X and Y.

judge_pawn:
        ldx file
        ldy rank
        bit is_endgame
        bpl @early
        ldy judged              ; it should not run ahead of its king, towards the enemy's
        lda place,y
        ldy square
        jsr closeness
        sec
        sbc nearness
        bcc @escort
        lda #0
@escort:
        asl
        asl
        clc
        ldy rank
        adc pawn_race,y
        jmp @passed
@early: lda pawn_advance,y
        cpy #2
        bcc @guard
        beq @one
        clc
        adc pawn_push,x
        adc pawn_push,x
@one:   clc
        adc pawn_push,x
        jmp @passed
@guard: ldy judged              ; at home in front of a castled king
        lda place,y
        eor file
        and #4
        bne @bare
        lda centrality,x
        cmp #3
        beq @bare
        lda #8
        bne @passed
@bare:  lda #0
@passed:
        sta work
        txa
        ora opponent
        tax
        lda #6                  ; the enemy's rank for the square ahead
        sec
        sbc rank
        bcc @done
        cmp rearmost,x
        bcs @done
        cmp rearmost+1,x
        bcs @done
        cmp rearmost+2,x
        bcs @done
        ldy rank
        lda passed_bonus,y
        adc work
        rts
@done:  lda work
        rts

judge_knight:
        ldx centre
        lda nearness
        lsr
        clc
        adc knight_post,x
        jmp urge_out

judge_bishop:
        ldx centre
        lda bishop_post,x
; Takes something off A on the home rank.
urge_out:
        ldy rank
        bne @done
        sec
        sbc #10
@done:  rts

judge_rook:
        ldx file
        lda centrality,x
        asl
        sta work
        lda rank
        cmp #6
        bne @files
        lda #16
        sta work
@files: txa
        ora judged
        tay
        lda rearmost+1,y
        cmp #7
        lda work
        bcc @done
        adc #9                  ; none of its own pawns is in the way
        sta work
        txa
        ora opponent
        tay
        lda rearmost+1,y
        cmp #7
        lda work
        bcc @done
        adc #7
@done:  rts

judge_queen:
        lda recorded            ; in the opening she waits for the others
        cmp #16
        bcs @roam
        bit is_from_array
        bpl @roam
        lda #10
        ldy rank
        cpy #2
        bcc @done
        lda #0
        rts
@roam:  lda nearness
        asl
        adc centre
@done:  rts

judge_king:
        ldx centre
        lda hunter
        cmp opponent
        beq @hunted
        cmp judged
        beq @hunter
        bit is_endgame
        bmi @active
        ldx file
        lda king_shelter,x
        ldy rank
        beq @done
        lsr
        sec
        sbc #20
        dey
        beq @done
        lda #<-40
        dey
        beq @done
        lda #<-60
@done:  rts
@hunted:
        lda hunted_post,x
        rts
@hunter:
        txa
        rts
@active:
        lda #0                  ; towards the middle, and its foremost pawn
        ldy judged
        ldx foremost,y
        bmi @post
        txa
        ldy square
        jsr closeness
        asl
        asl
        asl
@post:  ldx centre
        clc
        adc king_post,x
        rts

; Out: result = the score for `side`, with what no table can hold: a hunter's king has to come
; close, and a lead that cannot mate is none. Changes A, Y.
evaluate:
        copy_word score, result
        lda hunter
        beq @force
        lda place+WHITE
        ldy place+BLACK
        jsr closeness
        asl
        asl
        asl
        ldy hunter
        cpy side
        beq @add
        dec result+1
        eor #$FF
        sec                     ; so that the sum takes it off
        bcs @sum
@add:   clc
@sum:   adc result
        sta result
        bcc @force
        inc result+1
@force: ldy side
        bit result+1
        bpl @lead
        ldy enemy
@lead:  lda force,y
        cmp #2
        bcs @done
        lda #0
        sta result
        sta result+1
@done:  rts
