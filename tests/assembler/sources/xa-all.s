/* xa, with a comment
   of two lines */
#define SIX 6
#define STORE(value,place) lda #value : sta place
        * = $0200
early = $10
start   lda early : lda late : lda !early
        lda #>start+$ff
        lda #<start+1
        lda #"a"        // another comment
        STORE(SIX,$20)
.(
loop    bne loop
.)
.(
loop:   bne loop
.)
        .byt 1, "text", 1+2*3, 6&3|8, &17
        .asc "abc^m^^", 0
        .word start, $1234
        .dsb 3, $aa
        .dsb 2
#ifdef SIX
        .byt 1
#else
        .byt 2
#endif
#if SIX > 7
        .byt 3
#endif
        asl
late = $20
