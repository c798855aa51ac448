; Segments, scopes, records and the choice of zero page.
        .setcpu "6502X"
        .globalzp early
        .exportzp pointer
        .export main, LIMIT := 7
        .zeropage
pointer: .res 2
flags:  .res 1
        .struct Point
x0      .byte
y0      .word
        .union
whole   .word 2
part    .res 3
        .endunion
last    .addr
        .endstruct
        .struct Line
from    .tag Point
to      .tag Point
        .endstruct
        .enum Colour
        RED
        GREEN = 5
        BLUE
        .endenum
        .enum
        NORTH = 2
        SOUTH
        .endenum
        .bss
line:   .tag Line
buffer: .res 16
        .code
.proc main
        lda early
        lda late
        lda <late
        lda a:flags
        lda z:late
        stx late,y
        lda pointer+1
        lda (pointer),y
        lda flags,y
        ldx #.sizeof(Line)
        ldy #.sizeof(Point::whole)
        lda line+Line::to+Point::last
        lda #Colour::BLUE + SOUTH
@again: dex
        bne @again
        beq :++
:       jsr helper
:       bcc :--
        bcs :-
        jmp done
done:   lax flags
        dcp buffer,x
        isc (pointer,x)
        axs #3
        asl
        rol a
.endproc
.proc helper
        jmp done
inner:  jmp ::done
@again: bne @again
done:   lda #.sizeof(main)
        lda text_end - text
.endproc
done:   jmp helper::inner
.scope outer
  size = 3
  .scope inner
    size = 4
    .byte size, outer::size
  .endscope
  .byte inner::size
.endscope
late = $20
through = later_still
later_still = $21
        lda through
        .pushseg
        .rodata
text:   .asciiz "a;b", "c\n"
text_end:
        .popseg
        lda text_end - text
        .byte .sizeof(text), ';', '"', ''', 0FFh
        .res 3
        .res 2, $55
        .data
        .word *, *, main
        .dbyt $1234
        .dword $12345678
        .faraddr $123456
        .lobytes main, helper
        .hibytes main, helper
        .byte >main+1, <main+1, 1+2*3&4, 1|2+4, !0+1, .not 1 = 2, 7 .mod 4, 1 .shl 3
        .byte .lobyte(-2), .max(1,9), .min(4,2), .hiword($20000), .bankbyte($30000)
        .zeropage
early:  .res 1
