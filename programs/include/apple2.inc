; Names for the Apple II: its switches, the monitor's RAM and the monitor's entry points.
; docs/apple-ii.md says what each routine takes and gives. Characters have bit 7 set.
; Addresses are defined with := so that they reach a program's label file.

.ifndef APPLE2_INC
APPLE2_INC = 1

; ---- The board's I/O; any access acts, a read or a write ----

KBD             := $C000        ; the last key; bit 7 is 1 until it is cleared
KBDSTRB         := $C010        ; clears that bit
TAPEOUT         := $C020        ; flips the cassette output
SPKR            := $C030        ; flips the speaker
STROBE          := $C040        ; pulses the game connector's strobe
TXTCLR          := $C050        ; graphics
TXTSET          := $C051        ; text
MIXCLR          := $C052        ; graphics on the whole screen
MIXSET          := $C053        ; four lines of text below them
LOWSCR          := $C054        ; page 1
HISCR           := $C055        ; page 2
LORES           := $C056        ; low resolution
HIRES           := $C057        ; high resolution
AN0LOW          := $C058        ; the annunciators, each with two addresses
AN0HIGH         := $C059
AN1LOW          := $C05A
AN1HIGH         := $C05B
AN2LOW          := $C05C
AN2HIGH         := $C05D
AN3LOW          := $C05E
AN3HIGH         := $C05F
TAPEIN          := $C060        ; these answer in bit 7: the cassette
BUTTON0         := $C061        ; the push buttons
BUTTON1         := $C062
BUTTON2         := $C063
PADDL0          := $C064        ; the first of the four paddles' timers
PTRIG           := $C070        ; starts those

CARD            := $C400        ; the 6522 in slot 4

; ---- The monitor's RAM ----

WNDLFT          := $20          ; the text window: left edge
WNDWDTH         := $21          ; width
WNDTOP          := $22          ; top row
WNDBTM          := $23          ; bottom row + 1
CH              := $24          ; the cursor's column in the window
CV              := $25          ; its row
BASL            := $28          ; the address of that row of the window
BASH            := $29
INVFLG          := $32          ; FF normal, 7F flashing, 3F inverse
PROMPT          := $33
CSWL            := $36          ; the output vector
CSWH            := $37
KSWL            := $38          ; the input vector
KSWH            := $39
PCL             := $3A          ; the saved PC
PCH             := $3B
A1L             := $3C          ; a range's start
A1H             := $3D
A2L             := $3E          ; its end
A2H             := $3F
A4L             := $42          ; the destination
A4H             := $43
AREG            := $45          ; the saved registers
XREG            := $46
YREG            := $47
STATUS          := $48
SPNT            := $49
RNDL            := $4E          ; counts while a key is awaited
RNDH            := $4F
IN              := $0200        ; the line buffer
BRKV            := $03F0        ; the vector for BRK
SOFTEV          := $03F2        ; the vector for RESET,
PWREDUP         := $03F4        ; which counts if this is its high byte exclusive-or A5
USRADR          := $03F8        ; Ctrl-Y executes here
NMILOC          := $03FB        ; and NMI here
IRQLOC          := $03FE        ; the vector for IRQ

; ---- Entry points ----

BASIC           := $E000        ; in a BASIC ROM: the cold start
BASIC2          := $E003        ; and the warm one
PRNTAX          := $F941
PRBLNK          := $F948
PRBL2           := $F94A
PREAD           := $FB1E
INIT            := $FB2F
VTAB            := $FC22
CLREOP          := $FC42
HOME            := $FC58
CLREOL          := $FC9C
WAIT            := $FCA8
RDKEY           := $FD0C
KEYIN           := $FD1B
GETLNZ          := $FD67
GETLN           := $FD6A
CROUT           := $FD8E
PRBYTE          := $FDDA
PRHEX           := $FDE3
COUT            := $FDED
COUT1           := $FDF0
MOVE            := $FE2C
SETINV          := $FE80
SETNORM         := $FE84
SETKBD          := $FE89
SETVID          := $FE93
WRITE           := $FECD
READ            := $FEFD
PRERR           := $FF2D
BELL            := $FF3A
RESTORE         := $FF3F
SAVE            := $FF4A
IORTS           := $FF58
RESET           := $FF59
MON             := $FF65
MONZ            := $FF69

.endif
