; ACME
        !cpu 6510
        * = $0200
early = $10
!addr port = $1700
!macro store .value, .place {
        lda #.value
        sta .place
.again  bne .again
}
!macro store .value { +store .value, port }
start   lda early : lda late : lda $0010
        lda+2 early
        lda+1 late
        inx:iny
        lda #>start+$ff
        lda #<start+1
        lda #'a'
        lda #"b"
        +store 1, $20
here    +store 2
-       dex
--      dey
        bne -
        bne --
        beq +
        beq ++
++      nop
+       nop
!zone first
.loop   bne .loop
@cheap  bne @cheap
!zone second {
.loop   bne .loop
}
        jmp .loop
other:  nop
@cheap  bne @cheap
        !byte 1, -1, %##..##.., 2^3, 7 DIV 2, 7 MOD 4, 1 << 2 + 1, 6 & 3 | 8, 5 XOR 1, &17, 0x1f
        !word *, *, start
        !be16 $1234
        !24 $123456
        !text "a:b;c", 13, 0
        !hex 01ff 80
        !fill 3, $aa
        !fill 2
        !align 7, 0
!if early = 1 { !byte 1 } else if early = $10 {
        !byte 2
        !if 0 { !byte 9 }
} else {
        !byte 3
}
!ifdef early { !byte 4 } else { !byte 5 }
!ifndef nothing !byte 6
!for i, 1, 3 { !byte i * 2 }
!set n = 0
!do while n < 3 {
        !byte n
        !set n = n + 1
}
!do { !byte n : !set n = n - 1 } until n = 0
!pseudopc $1780 {
moved   jmp moved
}
        asl
        lax early
late = $20
        !eof
not read
