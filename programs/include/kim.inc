; Names for the KIM-1: its ports and timers, the monitor's RAM and the monitor's entry points.
; docs/monitor.md gives the registers, stack and cycles of each routine.
; Addresses are defined with := so that they reach a program's label file.

.ifndef KIM_INC
KIM_INC = 1

; ---- The user's 6530 (6530-003) ----

PAD             := $1700        ; port A data
PADD            := $1701        ; port A direction, 1 = output
PBD             := $1702        ; port B data
PBDD            := $1703        ; port B direction
TIMER_1         := $1704        ; write: start the timer, one count a cycle
TIMER_8         := $1705        ; write: one count in 8 cycles
TIMER_64        := $1706        ; write: one count in 64 cycles
TIMER_1024      := $1707        ; write: one count in 1024 cycles
TIMER_COUNT     := $1706        ; read: the count; turns the interrupt off
TIMER_FLAG      := $1707        ; read: bit 7 is set after the time-out
TIMER_1_IRQ     := $170C        ; write: as TIMER_1, and the time-out pulls PB7 low
TIMER_8_IRQ     := $170D        ; write: the same for TIMER_8
TIMER_64_IRQ    := $170E        ; write: the same for TIMER_64
TIMER_1024_IRQ  := $170F        ; write: the same for TIMER_1024
TIMER_COUNT_IRQ := $170E        ; read: the count; turns the interrupt on

; ---- The system's 6530 (6530-002) ----

SAD             := $1740        ; PA0-6 segments and key columns, PA7 serial in
SADD            := $1741        ; its direction
SBD             := $1742        ; PB0 serial out, PB1-4 row or digit, PB5 input off, PB7 tape
SBDD            := $1743        ; its direction
CLK1T           := $1744        ; write: start the timer, one count a cycle
CLK8T           := $1745        ; write: one count in 8 cycles
CLK64T          := $1746        ; write: one count in 64 cycles
CLKKT           := $1747        ; write: one count in 1024 cycles
CLKRDT          := $1746        ; read: the count
CLKRDI          := $1747        ; read: bit 7 is set after the time-out

; ---- The monitor's RAM ----

PCL             := $EF          ; saved program counter, low
PCH             := $F0          ; and high
PREG            := $F1          ; saved status register
SPUSER          := $F2          ; saved stack pointer
ACC             := $F3          ; saved A
YREG            := $F4          ; saved Y
XREG            := $F5          ; saved X
CHKHI           := $F6          ; paper-tape checksum, high
CHKSUM          := $F7          ; and low
INL             := $F8          ; hex input buffer, low
INH             := $F9          ; and high; also the two right-hand digits of the display
POINTL          := $FA          ; address of the open cell, low; the two middle digits
POINTH          := $FB          ; and high; the two left-hand digits
TEMP            := $FC          ; scratch of the display and of PRTBYT
TMPX            := $FD          ; X during serial input and output
CHAR            := $FE          ; the serial character
MODE            := $FF          ; keypad mode: 0 data, otherwise address

CHKL            := $17E7        ; cassette checksum, low
CHKH            := $17E8        ; and high
SAVX            := $17E9        ; byte assembled from tape
TAPE_CHAR       := $17EA        ; last character read from tape, with bit 7
TAPE_TEMP       := $17EB        ; scratch of the tape routines
VEB             := $17EC        ; six bytes of code that move one tape byte
TAPE_POINTER    := $17ED        ; the address field of that code, low byte first
CNTL30          := $17F2        ; serial rate N, low
CNTH30          := $17F3        ; and high
TIMH            := $17F4        ; scratch of DELAY
SAL             := $17F5        ; tape start address, low
SAH             := $17F6        ; and high
EAL             := $17F7        ; tape end address + 1, low
EAH             := $17F8        ; and high
ID              := $17F9        ; tape record number
NMIV            := $17FA        ; address of the NMI (ST key) handler, low byte first
RSTV            := $17FC        ; called the reset vector, but used by nothing
IRQV            := $17FE        ; address of the IRQ and BRK handler, low byte first

; ---- Entered by a jump; these never return ----

DUMPT           := $1800        ; save SAL/SAH up to EAL/EAH on cassette as record ID
DISPZ           := $185C        ; open cell 0000, then START
LOADT           := $1873        ; load record ID from cassette
LOADT_VEB       := $188C        ; the same through the caller's own code in VEB
LOAD12          := $190F        ; where VEB rejoins the loader
LOADT_OK        := $1925        ; open cell 0000, then START
LOADT9          := $1929        ; open cell FFFF, then START
PLLCAL          := $1A6B        ; endless 3 kHz tone for adjusting the tape input
SAVE            := $1C00        ; interrupt handler: save all registers, then START
SAVE1           := $1C05        ; the same for a JSR: leaves the saved A and P alone
SAVE_SP         := $1C14        ; saved stack pointer = X, address mode, then START
NMIT            := $1C1C        ; continue at the address in NMIV
IRQT            := $1C1F        ; continue at the address in IRQV
RST             := $1C22        ; reset
START           := $1C4F        ; back to the monitor: the prompt or the keypad
CLEAR           := $1C64        ; await a teletype command without a prompt
TTYKB           := $1C77        ; the keypad loop
KIM_START_NEXT  := $1CD3        ; open the next cell, then START
LOAD            := $1CE7        ; the L command: read a paper tape
KIM_SHOW        := $1DAC        ; begin a new line, then SHOW1
SHOW1           := $1DAF        ; print the open cell on the same line, then CLEAR
KIM_SHOW_NEXT   := $1DC2        ; open the next cell, then KIM_SHOW
GOEXEC          := $1DC8        ; run from the open cell with the saved registers

; ---- Display and keys ----

AK              := $1EFE        ; A = 0 if no key is down; needs SADD = 0
SCAND           := $1F19        ; show the open cell's address and content once, then KEYIN
SCANDS          := $1F1F        ; show POINTH, POINTL and INH once, then KEYIN
SCAND_PART      := $1F28        ; show Y bytes, INL+Y down to INH, from digit X; needs SADD = $7F
KEYIN_SELECT    := $1F3D        ; SBD = X, then KEYIN
KEYIN           := $1F40        ; SADD = 0, then AK
CONVD           := $1F48        ; light hex digit A at digit X; X + 2; needs SADD = $7F
CONVD_PATTERN   := $1F4E        ; light segments A at digit X; X + 2, Y = TEMP; needs SADD = $7F
GETKEY          := $1F6A        ; A = code of the key that is down, or KEY_NONE
TABLE           := $1FE7        ; the segments of the digits 0-F

; ---- Serial ----

PRTPNT          := $1E1E        ; print POINTH and POINTL, and add them to the checksum
CRLF            := $1E2F        ; print CR, LF and six NULs
PRTST           := $1E31        ; print the monitor's message X
PRTBYT          := $1E3B        ; print A as two hex digits; keeps A and X
HEXTA           := $1E4C        ; print the low hex digit of A
GETCH           := $1E5A        ; wait for a character, A = its low 7 bits; keeps X
OUTSP           := $1E9E        ; print a space
OUTCH           := $1EA0        ; print A; keeps X
DELAY           := $1ED4        ; wait one bit time
DEHALF          := $1EEB        ; wait half a bit time
GETBYT          := $1F9D        ; read two hex digits into A and INL; keeps X

; ---- Port set-up and arithmetic ----

INITS           := $1E88        ; address mode, then INIT1
INIT1           := $1E8C        ; standard system ports, binary mode, IRQ masked
INIT_SADD       := $1E8E        ; the same, but SADD = X
INCPT           := $1F63        ; open the next cell
CHK             := $1F91        ; add A to the paper-tape checksum
PACK            := $1FAC        ; shift hex character A into INL/INH; Z set if it was one
OPEN            := $1FCC        ; open the cell that INL/INH names

; ---- Cassette ----

INTVEB          := $1932        ; TAPE_POINTER = SAL/SAH, then INTVEB_RTS
INTVEB_RTS      := $193E        ; end VEB with an RTS, then CLEAR_CHKT
CLEAR_CHKT      := $1943        ; clear the cassette checksum
CHKT            := $194C        ; add A to the cassette checksum
OUTBTC          := $195E        ; CHKT, then OUTBT
OUTBT           := $1961        ; write A to tape as two hex digits
OUTCHT          := $197A        ; write character A to tape; needs SBDD = $BF
INCVEB          := $19EA        ; advance TAPE_POINTER
RDBYT           := $19F3        ; read two hex digits from tape into A and SAVX
PACKT           := $1A00        ; shift hex character A into SAVX; Y = 0 if it was one, else Y + 1
RDCHT           := $1A24        ; read a character from tape into A
RDBIT           := $1A41        ; read a bit from tape: A = $80 or 0

; ---- Values ----

KEY_AD          = $10           ; GETKEY's codes; the keys 0-F give their value
KEY_DA          = $11
KEY_PLUS        = $12
KEY_GO          = $13
KEY_PC          = $14
KEY_NONE        = $15

DIGIT_1         = $09           ; values of SBD that select a digit, left to right
DIGIT_2         = $0B
DIGIT_3         = $0D
DIGIT_4         = $0F
DIGIT_5         = $11
DIGIT_6         = $13
SEGMENTS_OUT    = $7F           ; value of SADD that drives the segments

.endif
