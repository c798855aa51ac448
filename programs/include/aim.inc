; Names for the AIM-65: its chips, the monitor's RAM and the monitor's entry points.
; docs/aim-65.md says what each routine takes and gives.
; Addresses are defined with := so that they reach a program's label file.

.ifndef AIM_INC
AIM_INC = 1

; ---- The user's 6522 ----

UDRB            := $A000        ; port B
UDRAH           := $A001        ; port A, with its handshake
UDDRB           := $A002        ; port B direction, 1 = output
UDDRA           := $A003        ; port A direction
UT1L            := $A004        ; timer 1, low count
UT1CH           := $A005        ; and high; a write starts it
UT1LL           := $A006        ; timer 1, low latch
UT1LH           := $A007        ; and high
UT2L            := $A008        ; timer 2, low count
UT2H            := $A009        ; and high; a write starts it
USR             := $A00A        ; shift register
UACR            := $A00B        ; auxiliary control
UPCR            := $A00C        ; control lines
UIFR            := $A00D        ; interrupt flags
UIER            := $A00E        ; interrupt enables
UDRA            := $A00F        ; port A, without its handshake

; ---- The 6532: the keyboard ----

DRA2            := $A480        ; a 0 selects a row of keys
DDRA2           := $A481        ; its direction
DRB2            := $A482        ; a 0 is a key that is down
DDRB2           := $A483        ; its direction

; ---- The system 6522: printer, teletype and tape ----

DRB             := $A800        ; PB0, 1 heaters; 2 TTY out; 3 KB; 4, 5 recorders; 6 TTY in; 7 tape
DRAH            := $A801        ; eight heaters
DDRB            := $A802        ; port B direction
DDRA            := $A803        ; port A direction
T1L             := $A804        ; timer 1, low count
T1CH            := $A805        ; and high; a write starts it
T1LL            := $A806        ; timer 1, low latch
T1LH            := $A807        ; and high
T2L             := $A808        ; timer 2, low count
T2H             := $A809        ; and high; a write starts it
ACR             := $A80B        ; auxiliary control
PCR             := $A80C        ; CA1 dot, CA2 tape direction, CB1 start of line, CB2 motor
IFR             := $A80D        ; interrupt flags
IER             := $A80E        ; interrupt enables

; ---- The 6520: the display ----

RA              := $AC00        ; PA0, 1 the place; PA2-6 low select a chip; PA7 low writes
CRA             := $AC01        ; its control register
RB              := $AC02        ; the character, with bit 7 set
CRB             := $AC03        ; its control register

; ---- The monitor's RAM ----

NOWLN           := $DF          ; the editor's current line
BOTLN           := $E1          ; the 00 after its text
TEXT            := $E3          ; the start of its buffer
TEXTEND         := $E5          ; and the end
LENGTH          := $EA          ; the operand bytes of the instruction last listed
BKS             := $0100        ; four breakpoints
UIN             := $0108        ; vector of the input device U
UOUT            := $010A        ; vector of the output device U
KEYF1           := $010C        ; F1 calls here
KEYF2           := $010F        ; F2 calls here
KEYF3           := $0112        ; F3 calls here
BLK             := $0115        ; the number of the next tape block
TABUFF          := $0116        ; a tape block
IRQV4           := $A400        ; vector for an IRQ other than BRK
NMIV2           := $A402        ; vector for NMI
IRQV2           := $A404        ; vector for IRQ and BRK
DILINK          := $A406        ; vector for everything displayed
TSPEED          := $A408        ; tape format: C7 the AIM's; 5A the KIM-1's; 5B that at 3x
GAP             := $A409        ; a quarter of the SYNs before a block
REGF            := $A40E        ; bit 7: register trace
DISFLG          := $A40F        ; bit 7: instruction trace
BKFLG           := $A410        ; bit 7: breakpoints
PRIFLG          := $A411        ; bit 7: printer
INFLG           := $A412        ; the letter of the input device
OUTFLG          := $A413        ; the letter of the output device
CURPO2          := $A415        ; the display's column
CURPOS          := $A416        ; the printer's column
CNTH30          := $A417        ; the teletype's bit time less 72, high byte
CNTL30          := $A418        ; and low
ADDR            := $A41C        ; the address last typed
SAVPS           := $A420        ; saved P
SAVA            := $A421        ; saved A
SAVX            := $A422        ; saved X
SAVY            := $A423        ; saved Y
SAVS            := $A424        ; saved S
SAVPC           := $A425        ; saved PC
DIBUFF          := $A438        ; the display's line, 40 characters
IBUFM           := $A460        ; the printer's line, 20 characters

; ---- The monitor's entry points ----

NMIV1           := $E075        ; NMI leads here, and on through NMIV2
IRQV1           := $E078        ; IRQ leads here, and on through IRQV2
NMIV3           := $E07B        ; the monitor's step
RSET            := $E0BF        ; reset
IRQV3           := $E154        ; the monitor's BRK
START           := $E182        ; the prompt
COMIN           := $E1A1        ; the prompt, after restoring S and the devices
DU11            := $E50A        ; finish a tape file
FROM            := $E7A3        ; ask FROM= for ADDR
TO              := $E7A7        ; ask TO= for ADDR
QM              := $E7D4        ; print ?
EQUAL           := $E7D8        ; print =
PSLS            := $E7DC        ; rub out a character
PSL1            := $E837        ; print /
BLANK2          := $E83B        ; print two blanks
BLANK           := $E83E        ; print a blank
TTYTST          := $E842        ; Z=1 at TTY
WHEREI          := $E848        ; ask for and open the input device
WHEREO          := $E871        ; ask for and open the output device
LL              := $E8FE        ; both devices back to the terminal
RCHEK           := $E907        ; ESC aborts, a blank pauses
READ            := $E93C        ; a character from the terminal
RDRUB           := $E95F        ; the same with echo and DEL
REDOUT          := $E973        ; the same with echo
OUTPUT          := $E97A        ; print A on the terminal
INALL           := $E993        ; a character from the input device
OUTALL          := $E9BC        ; A to the output device
CRLF            := $E9F0        ; a new line on the output device
CRLOW           := $EA13        ; a new line on the terminal
CRCK            := $EA24        ; end the line, but leave it on the display
WRAX            := $EA42        ; print A and X in hex
NUMA            := $EA46        ; print A in hex
NOUT            := $EA51        ; print the digit in A
RD2             := $EA5D        ; two hex digits to A
HEX             := $EA7D        ; a hex character to its value
PACK            := $EA84        ; the same, below the previous one
ADDIN           := $EAAE        ; ask = for ADDR
CLR             := $EB44        ; both columns to 0
PHXY            := $EB9E        ; push X and Y
PLXY            := $EBAC        ; pull X and Y
GETTTY          := $EBDB        ; a character from the teletype
DELAY           := $EC0F        ; wait about a bit
DEHALF          := $EC23        ; wait half of that
GETKEY          := $EC40        ; a character from the keyboard
ROONEK          := $ECEF        ; one scan; Y=0 if no key is down
OUTTTY          := $EEA8        ; A to the teletype and the display
OUTDP           := $EEFC        ; A to the printer and the display
OUTDP1          := $EF02        ; A through DILINK
OUTDIS          := $EF05        ; A to the display
OUTDD1          := $EF7B        ; A, with bit 7 set, to place X
OUTPRI          := $F000        ; A to the printer
DISASM          := $F46C        ; list the instruction at SAVPC
CUREAD          := $FE83        ; READ with a cursor

.endif
