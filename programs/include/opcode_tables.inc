; The name and the addressing mode of each of the 151 documented opcodes, in 351 bytes.
; The segments are OPCODES, NAMES and LENGTHS, so that a program can fit them into its gaps.

; The low five bits of an opcode, its column, all but settle the mode. The modes are in such an
; order that the exceptions lie just after their column's usual one.
.enum Mode
        ACCU                    ; ASL A
        IMP                     ; RTS
        IMM                     ; LDA #12
        ABS                     ; LDA 1234
        IND                     ; JMP (1234)
        ZPX                     ; LDA 12,X
        ZPY                     ; LDX 12,Y
        ABSX                    ; LDA 1234,X
        ABSY                    ; LDA 1234,Y
        ZP                      ; LDA 12
        INDX                    ; LDA (12,X)
        INDY                    ; LDA (12),Y
        REL                     ; BNE 1234
.endenum

        .pushseg

        .segment "LENGTHS"
operand_lengths:
        .byte 0, 0, 1, 2, 2, 1, 1, 2, 2, 1, 1, 1, 1

; A name is three letters of five bits, counted from `?`, in the top of a word.
        .segment "NAMES"
.macro names name, n2, n3, n4, n5, n6, n7, n8
    .ifnblank name
        .ident(.concat("NAME_", name)) = (* - packed_names) / 2
        .word (.strat(name, 0) - '?') << 11 | (.strat(name, 1) - '?') << 6 | (.strat(name, 2) - '?') << 1
        names n2, n3, n4, n5, n6, n7, n8
    .endif
.endmacro

packed_names:
        .word 0                 ; ???
        names "ADC", "AND", "ASL", "BCC", "BCS", "BEQ", "BIT", "BMI"
        names "BNE", "BPL", "BRK", "BVC", "BVS", "CLC", "CLD", "CLI"
        names "CLV", "CMP", "CPX", "CPY", "DEC", "DEX", "DEY", "EOR"
        names "INC", "INX", "INY", "JMP", "JSR", "LDA", "LDX", "LDY"
        names "LSR", "NOP", "ORA", "PHA", "PHP", "PLA", "PLP", "ROL"
        names "ROR", "RTI", "RTS", "SBC", "SEC", "SED", "SEI", "STA"
        names "STX", "STY", "TAX", "TAY", "TSX", "TXA", "TXS", "TYA"

        .segment "OPCODES"

; No documented opcode ends in binary 11, so each table leaves every fourth place out.
.macro columns first, mode0, mode1, mode2
        .ident(.sprintf("COLUMN_%d", first)) = Mode::mode0
        .ident(.sprintf("COLUMN_%d", first + 1)) = Mode::mode1
        .ident(.sprintf("COLUMN_%d", first + 2)) = Mode::mode2
        .byte Mode::mode0, Mode::mode1, Mode::mode2
.endmacro

column_modes:
        columns $00, IMP,  INDX, IMM
        columns $04, ZP,   ZP,   ZP
        columns $08, IMP,  IMM,  ACCU
        columns $0C, ABS,  ABS,  ABS
        columns $10, REL,  INDY, IMP
        columns $14, ZPX,  ZPX,  ZPX
        columns $18, IMP,  ABSY, IMP
        columns $1C, ABSX, ABSX, ABSX

; An entry is four times the name's number, plus what must be added to the column's mode.
.macro opcode code, name, mode
    .if .xmatch(mode, NONE)
        .byte 0
    .else
        .local step
        step = Mode::mode - .ident(.sprintf("COLUMN_%d", (code) & $1F))
        .assert step >= 0 && step < 4, error, "this mode is too far from its column's"
        .byte .ident(.concat("NAME_", name)) * 4 + step
    .endif
.endmacro

.macro opcodes first, name0, mode0, name1, mode1, name2, mode2
        opcode first, name0, mode0
        opcode first + 1, name1, mode1
        opcode first + 2, name2, mode2
.endmacro

opcode_entries:
        opcodes $00,  "BRK", IMP,   "ORA", INDX,  "???", NONE
        opcodes $04,  "???", NONE,  "ORA", ZP,    "ASL", ZP
        opcodes $08,  "PHP", IMP,   "ORA", IMM,   "ASL", ACCU
        opcodes $0C,  "???", NONE,  "ORA", ABS,   "ASL", ABS
        opcodes $10,  "BPL", REL,   "ORA", INDY,  "???", NONE
        opcodes $14,  "???", NONE,  "ORA", ZPX,   "ASL", ZPX
        opcodes $18,  "CLC", IMP,   "ORA", ABSY,  "???", NONE
        opcodes $1C,  "???", NONE,  "ORA", ABSX,  "ASL", ABSX
        opcodes $20,  "JSR", ABS,   "AND", INDX,  "???", NONE
        opcodes $24,  "BIT", ZP,    "AND", ZP,    "ROL", ZP
        opcodes $28,  "PLP", IMP,   "AND", IMM,   "ROL", ACCU
        opcodes $2C,  "BIT", ABS,   "AND", ABS,   "ROL", ABS
        opcodes $30,  "BMI", REL,   "AND", INDY,  "???", NONE
        opcodes $34,  "???", NONE,  "AND", ZPX,   "ROL", ZPX
        opcodes $38,  "SEC", IMP,   "AND", ABSY,  "???", NONE
        opcodes $3C,  "???", NONE,  "AND", ABSX,  "ROL", ABSX
        opcodes $40,  "RTI", IMP,   "EOR", INDX,  "???", NONE
        opcodes $44,  "???", NONE,  "EOR", ZP,    "LSR", ZP
        opcodes $48,  "PHA", IMP,   "EOR", IMM,   "LSR", ACCU
        opcodes $4C,  "JMP", ABS,   "EOR", ABS,   "LSR", ABS
        opcodes $50,  "BVC", REL,   "EOR", INDY,  "???", NONE
        opcodes $54,  "???", NONE,  "EOR", ZPX,   "LSR", ZPX
        opcodes $58,  "CLI", IMP,   "EOR", ABSY,  "???", NONE
        opcodes $5C,  "???", NONE,  "EOR", ABSX,  "LSR", ABSX
        opcodes $60,  "RTS", IMP,   "ADC", INDX,  "???", NONE
        opcodes $64,  "???", NONE,  "ADC", ZP,    "ROR", ZP
        opcodes $68,  "PLA", IMP,   "ADC", IMM,   "ROR", ACCU
        opcodes $6C,  "JMP", IND,   "ADC", ABS,   "ROR", ABS
        opcodes $70,  "BVS", REL,   "ADC", INDY,  "???", NONE
        opcodes $74,  "???", NONE,  "ADC", ZPX,   "ROR", ZPX
        opcodes $78,  "SEI", IMP,   "ADC", ABSY,  "???", NONE
        opcodes $7C,  "???", NONE,  "ADC", ABSX,  "ROR", ABSX
        opcodes $80,  "???", NONE,  "STA", INDX,  "???", NONE
        opcodes $84,  "STY", ZP,    "STA", ZP,    "STX", ZP
        opcodes $88,  "DEY", IMP,   "???", NONE,  "TXA", IMP
        opcodes $8C,  "STY", ABS,   "STA", ABS,   "STX", ABS
        opcodes $90,  "BCC", REL,   "STA", INDY,  "???", NONE
        opcodes $94,  "STY", ZPX,   "STA", ZPX,   "STX", ZPY
        opcodes $98,  "TYA", IMP,   "STA", ABSY,  "TXS", IMP
        opcodes $9C,  "???", NONE,  "STA", ABSX,  "???", NONE
        opcodes $A0,  "LDY", IMM,   "LDA", INDX,  "LDX", IMM
        opcodes $A4,  "LDY", ZP,    "LDA", ZP,    "LDX", ZP
        opcodes $A8,  "TAY", IMP,   "LDA", IMM,   "TAX", IMP
        opcodes $AC,  "LDY", ABS,   "LDA", ABS,   "LDX", ABS
        opcodes $B0,  "BCS", REL,   "LDA", INDY,  "???", NONE
        opcodes $B4,  "LDY", ZPX,   "LDA", ZPX,   "LDX", ZPY
        opcodes $B8,  "CLV", IMP,   "LDA", ABSY,  "TSX", IMP
        opcodes $BC,  "LDY", ABSX,  "LDA", ABSX,  "LDX", ABSY
        opcodes $C0,  "CPY", IMM,   "CMP", INDX,  "???", NONE
        opcodes $C4,  "CPY", ZP,    "CMP", ZP,    "DEC", ZP
        opcodes $C8,  "INY", IMP,   "CMP", IMM,   "DEX", IMP
        opcodes $CC,  "CPY", ABS,   "CMP", ABS,   "DEC", ABS
        opcodes $D0,  "BNE", REL,   "CMP", INDY,  "???", NONE
        opcodes $D4,  "???", NONE,  "CMP", ZPX,   "DEC", ZPX
        opcodes $D8,  "CLD", IMP,   "CMP", ABSY,  "???", NONE
        opcodes $DC,  "???", NONE,  "CMP", ABSX,  "DEC", ABSX
        opcodes $E0,  "CPX", IMM,   "SBC", INDX,  "???", NONE
        opcodes $E4,  "CPX", ZP,    "SBC", ZP,    "INC", ZP
        opcodes $E8,  "INX", IMP,   "SBC", IMM,   "NOP", IMP
        opcodes $EC,  "CPX", ABS,   "SBC", ABS,   "INC", ABS
        opcodes $F0,  "BEQ", REL,   "SBC", INDY,  "???", NONE
        opcodes $F4,  "???", NONE,  "SBC", ZPX,   "INC", ZPX
        opcodes $F8,  "SED", IMP,   "SBC", ABSY,  "???", NONE
        opcodes $FC,  "???", NONE,  "SBC", ABSX,  "INC", ABSX

        .popseg
