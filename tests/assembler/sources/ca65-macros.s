; Macros, defines, conditions and repeats.
        .macpack generic
        .macpack longbranch
        .macpack cpu
        .feature string_escapes, c_comments
        .feature labels_without_colons
        .org $0200
.define TWICE(n) ((n)*2)
.define GREETING "hi"
.define TARGETS one-1, two-1
.define SIX 6
.macro load16 value, place
    .if .match(.left(1, {value}), #)
        lda #<(.right(.tcount({value})-1, {value}))
        ldx #>(.right(.tcount({value})-1, {value}))
    .else
        lda value
        ldx value+1
    .endif
    .ifnblank place
        sta place
    .endif
.endmacro
.macro wait count
        .local again
        ldy #count
again:  dey
        bne again
.endmacro
.macro bytes first, second, third
    .ifblank first
        .exitmacro
    .endif
        .byte first, .paramcount
        bytes second, third
.endmacro
.macro marked text
    .repeat .strlen(text), i
        .byte .strat(text, i) | ((i = .strlen(text) - 1) << 7)
    .endrepeat
.endmacro
.macro entry name
.ident(.concat("do_", .string(name))):
        .byte .string(name), .sprintf("%02X/%-3d/%s", 10, 7, "z")
.endmacro
.macro push register
    .if .xmatch(register, x)
        txa
    .elseif .xmatch(register, y)
        tya
    .endif
        pha
.endmacro
one     load16 #$1234
two:    load16 $10, {$20,x}
        wait 3
        wait TWICE SIX
        bytes 1, 2, 3
        marked GREETING
        entry go
        jmp do_go
        push X
        push y
        push a
        .lobytes TARGETS
        add #1      /* a comment */
        sub $10,x
        bge two
        bgt two
        ble two
        jeq two
        jne far
        .byte "\x41\n\\\""
count .set 0
.repeat 3, row
  .repeat 2, column
        .byte row * 16 + column + count
  .endrep
count .set count + 1
.endrep
.if SIX = 5
        .byte 1
.elseif SIX = 6
  .ifdef far
        .byte 2
  .else
        .byte 3
  .endif
.else
        .error "never"
.endif
.if .defined(one) && (!.defined(nothing)) && (.cpu .bitand CPU_ISET_6502)
        .byte 4
.endif
        .charmap $41, $01
        .byte "AB", 'A'
        .assert * > $0200, error, "too low"
        .res 130, $EA
far:    jcc one
        .align 16
        .pc02
        stz $10
        lda ($10)
        inc a
        jmp ($1234,x)
        bbs3 $10, far
        smb7 $11
        .end
this is not read
