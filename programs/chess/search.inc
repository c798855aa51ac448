; Choosing a move: alpha-beta, one ply deeper at a time until the level's time is used. Past its
; depth the search follows captures and answers to check until the position is quiet.

MATE            = 15000         ; less the plies that it takes
INFINITY        = 16000         ; so small that no difference of scores overflows
DEEPEST         = 20
FREE_CAPTURES   = 4             ; plies past the depth; after them only recaptures are tried
LEVEL_COUNT     = 6
TICK            = 244           ; counts of 1024 cycles: a quarter of a second

; By level, from 1: the depth that is always begun, the ticks after which no other is begun, and
; those after which it is broken off. The least depth has twice as long.
least_depth:    .byte 1, 2, 2, 3, 3, 4
ticks_to_begin: .byte 0, 2, 8, 24, 60, 140
ticks_to_end:   .byte 1, 6, 20, 60, 140, 255

        .bss
; By ply.
depth:          .res MAX_PLY + 2
alpha_low:      .res MAX_PLY + 2
alpha_high:     .res MAX_PLY + 2
beta_low:       .res MAX_PLY + 2
beta_high:      .res MAX_PLY + 2
has_moved:      .res MAX_PLY + 2
is_sorted:      .res MAX_PLY + 2        ; 1 once only moves of rank 0 are left
killer_from:    .res MAX_PLY + 2        ; the quiet move that last refuted another
killer_to:      .res MAX_PLY + 2
last_ply:       .res 1                  ; the depth of this round
        .code

; Chooses among the legal moves, of which there must be one.
; Out: from, coded_to. Changes A, X, Y.
think:  jsr list_legal_moves
        jsr consult_book
        bcs @search
        rts
@search:
        jsr judge_position
        jsr shuffle_moves
        lda #0
        sta last_ply
        sta ticks
        sta is_late
        lda #TICK
        sta TIMER_1024
        lda list_size
        cmp #1
        beq @chosen
@deeper:
        inc last_ply
        jsr search_root
        bit is_late
        bmi @chosen
        lda alpha_high          ; a mate, for either side, is certain
        clc
        adc #>MATE - 1
        cmp #2 * (>MATE - 1)
        bcs @chosen
        ldx level
        lda last_ply
        cmp least_depth-1,x
        bcc @deeper
        cmp #DEEPEST
        bcs @chosen
        lda ticks
        cmp ticks_to_begin-1,x
        bcc @deeper
@chosen:
        jsr darken_leds
        ldy #0
        jmp fetch_move

; Puts the moves of ply 0 in a random order, so that equal ones take turns, but captures first.
; Changes A, X, Y.
shuffle_moves:
        ldx #0
@move:  stx list_next
        lda lists_rank,x
        bne @front
        jsr random
        bmi @next
@front: jsr bring_to_front
@next:  ldx list_next
        inx
        cpx list_size
        bne @move
        rts

; Makes move X of ply 0 the first, and keeps the order of the rest. Changes A, X, Y.
bring_to_front:
        lda lists_from,x
        ldy lists_to,x
        pha
        inx
        bne @test
@shift: lda lists_from-1,x
        sta lists_from,x
        lda lists_to-1,x
        sta lists_to,x
@test:  dex
        bne @shift
        pla
        sta lists_from
        sty lists_to
        rts

; Searches each move to last_ply, and leaves the best one first, with its score in alpha.
; Changes A, X, Y.
search_root:
        lda #<-INFINITY
        sta alpha_low
        lda #>-INFINITY
        sta alpha_high
        lda #<INFINITY
        sta beta_low
        lda #>INFINITY
        sta beta_high
        lda last_ply
        sta depth
        lda #0
        sta list_next
        jsr show_thought
@move:  ldy list_next
        jsr fetch_move
        jsr try_move
        jsr search_reply
        bit is_late
        bmi @done
        jsr raise_alpha
        bpl @next
        ldx list_next
        jsr bring_to_front
        jsr show_thought
@next:  inc list_next
        lda list_next
        cmp list_size
        bne @move
@done:  rts

; Out: N set if result is above the alpha of ply X, which then becomes it. Keeps X, Y.
raise_alpha:
        lda alpha_low,x
        cmp result
        lda alpha_high,x
        sbc result+1
        bpl @done
        lda result
        sta alpha_low,x
        lda result+1
        sta alpha_high,x
        lda #$FF
@done:  rts

; Out: N clear if result is at least the beta of ply X. Keeps X, Y.
.macro compare_with_beta
        lda result
        cmp beta_low,x
        lda result+1
        sbc beta_high,x
.endmacro

.macro negate_bound low, high, new_low, new_high
        lda #0
        sec
        sbc low
        sta new_low
        lda #0
        sbc high
        sta new_high
.endmacro

; Searches on after the move that was just made, and takes it back. In: X = ply.
; Out: result, for the side that made it; X = ply. Changes A, Y.
search_reply:
        negate_bound {beta_low-1,x}, {beta_high-1,x}, {alpha_low,x}, {alpha_high,x}
        negate_bound {alpha_low-1,x}, {alpha_high-1,x}, {beta_low,x}, {beta_high,x}
        ldy depth-1,x
        beq @depth
        dey
        beq @depth
        lda in_check,x          ; a check early in the line costs no depth
        beq @depth
        cpx last_ply
        bcs @depth
        iny
@depth: tya
        sta depth,x
        jsr enter_list
        jsr search
        jsr unmake_move
        jsr leave_list
        negate_bound result, result+1, result, result+1
        rts

; Counts a tick, and sets is_late if the level's time is up. Changes A, Y.
count_tick:
        lda #TICK
        sta TIMER_1024
        inc ticks
        bne @level
        dec ticks
@level: lda last_ply
        cmp #2
        bcc @done
        ldy level
        lda least_depth-1,y
        cmp last_ply
        lda ticks
        bcc @limit
        lsr
@limit: cmp ticks_to_end-1,y
        ror is_late
@done:  rts

; Out: carry set if this position has been here before. Changes A, X, Y.
is_repeated:
        lda clock
        cmp age
        bcc @count
        lda age
@count: lsr
        beq @never
        sta work
        ldx age
        ldy age
@back:  dey
        dey
        lda hash_low,x
        cmp hash_low,y
        bne @next
        lda hash_high,x
        cmp hash_high,y
        beq @done
@next:  dec work
        bne @back
@never: clc
@done:  rts

; In: X = ply, with its alpha, beta, depth and in_check.
; Out: result = the score for `side`, if that is between alpha and beta, or else one that is beyond
; the same bound. It means nothing once is_late is set. Changes A, X, Y.
search: jsr light_next_digit
        bit TIMER_FLAG
        bpl @rules
        jsr count_tick
@rules: lda clock
        cmp #4
        bcc @room
        jsr is_repeated
        bcs @draw
        lda clock
        cmp #FIFTY_MOVES
        bcc @room
        jsr is_stuck
        bcs @stuck
        bcc @draw
@room:  ldx ply
        cpx #MAX_PLY
        bcs @static
        lda list_from+1
        cmp #>lists_from + LIST_PAGES - 1
        bcs @static
        lda depth,x
        ora in_check,x
        bne @full
        cpx #1                  ; even the shallowest search must see a stalemate
        bne search_captures
        jsr is_stuck
        bcc search_captures
@stuck: jmp score_no_move
@draw:  jmp score_draw
@static:
        jmp evaluate

@full:  jsr list_moves
        lda killer_from,x
        sta from
        lda killer_to,x
        sta coded_to
        jsr find_move
        bcs @begin
        lda (list_rank),y
        ora #RANK_OF_KILLER
        sta (list_rank),y
@begin: lda #0
        sta has_moved,x
        sta is_sorted,x
        jmp search_moves

; The same at depth 0, where the side to move may also stand still.
search_captures:
        jsr evaluate
        compare_with_beta
        bpl @done
        jsr raise_alpha
        jsr list_captures
        lda #0
        sta is_sorted,x
@move:  jsr pick_move
        bcs score_alpha
        txa
        sec
        sbc last_ply
        bcc @free
        cmp #FREE_CAPTURES
        bcc @free
        lda old_coded_to-1,x
        cmp coded_to
        bne @move
@free:  jsr is_futile
        bcs @move
        jsr try_move
        bcs @move
        jsr is_bad_trade
        bcc @reply
        jsr unmake_move
        jmp @move
@reply: ldx ply
        jsr search_reply
        bit is_late
        bmi @done
        compare_with_beta
        bpl @done
        jsr raise_alpha
        jmp @move
@done:  rts

; These three end a search. In: X = ply.
score_alpha:
        lda alpha_low,x
        sta result
        lda alpha_high,x
        sta result+1
        rts

score_no_move:
        lda in_check,x
        beq score_draw
        txa
        clc
        adc #<-MATE
        sta result
        lda #>-MATE
        adc #0
        sta result+1
        rts

score_draw:
        lda #0
        sta result
        sta result+1
        rts

; Goes on with `search`, through a list of all moves.
search_moves:
        jsr pick_move
        bcc @move
        lda has_moved,x
        bne score_alpha
        beq score_no_move
@move:  lda depth,x
        cmp #2
        bcs @try
        lda has_moved,x
        beq @try
        jsr is_futile
        bcc @try
        ldy enemy
        jsr may_check
        php
        ldx ply
        plp
        beq search_moves
@try:   jsr try_move
        bcs search_moves
        lda #1
        sta has_moved-1,x
        jsr search_reply
        bit is_late
        bmi @done
        compare_with_beta
        bpl @refuted
        jsr raise_alpha
        jmp search_moves
@refuted:
        lda old_victim,x
        bne @done
        lda from
        sta killer_from,x
        lda coded_to
        sta killer_to,x
@done:  rts

; Takes the untried move of the highest rank in hand. In: X = ply.
; Out: carry set if there is none. Keeps X. Changes A, Y.
pick_move:
        lda list_next,x
        cmp list_size,x
        bcs @done
        tay
        lda is_sorted,x
        bne @first
        lda list_size,x
        sta work+1
        lda #0
@look:  cmp (list_rank),y
        bcs @next
        lda (list_rank),y
        sty work
@next:  iny
        cpy work+1
        bne @look
        ldy list_next,x
        cmp #0
        bne @swap
        inc is_sorted,x
@first: jsr fetch_move
        jmp @taken
@swap:  lda (list_rank),y       ; the first untried move goes to the place of the best
        pha
        lda (list_from),y
        pha
        lda (list_to),y
        pha
        ldy work
        jsr fetch_move
        pla
        sta (list_to),y
        pla
        sta (list_from),y
        pla
        sta (list_rank),y
@taken: inc list_next,x
        clc
@done:  rts

; Tells, without making it, whether the move in hand leaves the score at or below alpha. The enemy
; could then just stand still. Out: carry set if so, with `mover` and `to`; X = ply. Changes A, Y.
is_futile:
        bit is_careful
        bmi @maybe
        ldy from
        ldx board,y
        stx mover
        lda coded_to
        sta to
        cmp passant
        beq @maybe
        lda kind,x
        cmp #KING
        beq @maybe
        cmp #PAWN
        bne @plain
        lda coded_to
        jsr is_end_rank
        beq @maybe
@plain: copy_word score, result
        point_at_worths
        lda score
        sec
        sbc (worth),y
        bcs @there
        dec score+1
@there: ldy to
        clc
        adc (worth),y
        sta score
        bcc @take
        inc score+1
@take:  ldx board,y
        beq @test
        jsr add_man
@test:  ldx ply
        lda alpha_low,x
        cmp score
        lda alpha_high,x
        sbc score+1
        eor #$80
        asl
        copy_word result, score
        rts
@maybe: ldx ply
        clc
        rts

; Out: carry set if the capture that was just made gave a greater man for a defended lesser one.
; Changes A, X, Y.
is_bad_trade:
        lda oddity
        ora in_check,x
        bne @fair
        ldx victim
        ldy kind,x
        lda pawns_worth,y
        ldx mover
        ldy kind,x
        cmp pawns_worth,y
        bcs @fair
        lda to
        ldx side
        jmp is_attacked
@fair:  clc
        rts
