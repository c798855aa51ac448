; Names for the SYM-1: its chips, the monitor's RAM and the monitor's entry points.
; docs/sym-1.md says what each routine takes and gives.
; Addresses are defined with := so that they reach a program's label file.

.ifndef SYM_INC
SYM_INC = 1

; ---- 6522 no. 1: the user's ports, the tape input and the power-on latch ----

ORB1            := $A000        ; port B; PB6 is the tape input
ORA1            := $A001        ; port A
DDRB1           := $A002        ; port B direction, 1 = output
DDRA1           := $A003        ; port A direction
T1CL1           := $A004        ; timer 1, low count
T1CH1           := $A005        ; and high; a write starts it
T1LL1           := $A006        ; timer 1, low latch
T1LH1           := $A007        ; and high
T2CL1           := $A008        ; timer 2, low count
T2CH1           := $A009        ; and high; a write starts it
SR1             := $A00A        ; shift register
ACR1            := $A00B        ; auxiliary control
PCR1            := $A00C        ; control lines; keep bits 1-3 at 110
IFR1            := $A00D        ; interrupt flags
IER1            := $A00E        ; interrupt enables

; ---- The 6532: keys, display, beeper, serial lines and the tape output ----

PADA            := $A400        ; PA0-6 segments and key columns, PA7 decimal point and row 0
PADDA           := $A401        ; its direction
PBDA            := $A402        ; PB0-3 digit, beeper or tape; PB4, 5 serial out; PB6, 7 serial in
PBDDA           := $A403        ; its direction
TIMER_COUNT     := $A404        ; read: the count
TIMER_FLAG      := $A405        ; read: bit 7 is set after the time-out
TIMER_1         := $A414        ; write: start the timer, one count a cycle
TIMER_8         := $A415        ; write: one count in 8 cycles
TIMER_64        := $A416        ; write: one count in 64 cycles
TIMER_1024      := $A417        ; write: one count in 1024 cycles

; ---- 6522 no. 3: write protection ----

ORA3            := $AC01        ; a low PA0 protects the system RAM; PA1-3 0400, 0800 and 0C00
DDRA3           := $AC03        ; its direction

; ---- The monitor's RAM ----

CURAD           := $FE          ; the current address
SCPBUF          := $A600        ; the last 32 characters displayed, newest first
JTABLE          := $A620        ; eight addresses for J
CHKSUM          := $A636        ; the checksum, low byte first
DISBUF          := $A640        ; segments of the six digits, from the left
PARNR           := $A649        ; how many numbers the command had
PARM3           := $A64A        ; the last of them
PARM2           := $A64C        ; the one before
PARM1           := $A64E        ; and the one before that
PADBIT          := $A650        ; extra stop bits after CR and LF
SDBYT           := $A651        ; the serial speed: D5, 4C, 24, 10, 06, 01 for 110 to 4800 Bd
TECHO           := $A653        ; bit 7 echo, bit 6 no output
TOUTFL          := $A654        ; lines in use: bit 7 RS-232 in, 6 loop in, 5 loop out, 4 RS-232 out
TV              := $A656        ; trace speed
MAXRC           := $A658        ; bytes in a punched record
PCLR            := $A659        ; saved program counter, low
PCHR            := $A65A        ; and high
SREG            := $A65B        ; saved stack pointer
FREG            := $A65C        ; saved flags
AREG            := $A65D        ; saved A
XREG            := $A65E        ; saved X
YREG            := $A65F        ; saved Y
INVEC           := $A660        ; JMP for input
OUTVEC          := $A663        ; JMP for output
INSVEC          := $A666        ; JMP for "is a key down?"
URSVEC          := $A669        ; JMP for bad syntax
URCVEC          := $A66C        ; JMP for unknown commands
SCNVEC          := $A66F        ; JMP for scanning the display
UBRKV           := $A676        ; vector for BRK
UIRQV           := $A678        ; vector for other IRQs
NMIVEC          := $A67A        ; the CPU's NMI vector
RSTVEC          := $A67C        ; its reset vector, which the power-on latch hides
IRQVEC          := $A67E        ; its IRQ vector

; ---- The monitor's entry points ----

MONITR          := $8000        ; enter the monitor with a new stack
WARM            := $8003        ; enter it as things are
IRQBRK          := $800F        ; tells BRK from IRQ
SVIRQ           := $8029        ; stop, with cause 1
USRENT          := $8035        ; call: save the registers and stop, with cause 3
SVBRK           := $804A        ; stop, with cause 0
SVNMI           := $809B        ; stop, with cause 2
SAVER           := $8188        ; push P, A, X and Y
RESXAF          := $81B8        ; jump: undo SAVER but for A and P, and return
RESXF           := $81BE        ; the same but for P
RESALL          := $81C4        ; the same for all
INBYTE          := $81D9        ; two hex digits to A; otherwise C=1
ASCNIB          := $8275        ; a hex character to its value; otherwise C=1
P2SCR           := $829C        ; PARM2 to CURAD
P3SCR           := $82A7        ; PARM3 to CURAD
INCCMP          := $82B2        ; add 1 to CURAD, and compare it with PARM3
CHKSAD          := $82DD        ; add A to the checksum
OUTPC           := $82EE        ; print the saved PC
OUTXAH          := $82F4        ; print X and A in hex
OUTBYT          := $82FA        ; print A in hex
NIBASC          := $8309        ; the low digit of A to a character
OUTQM           := $8320        ; print a question mark
ZERCK           := $832E        ; clear the checksum
COMMA           := $833A        ; print a comma
SPACE           := $8342        ; print a blank
CRLF            := $834D        ; print CR and LF
DELAY           := $835A        ; scan the display 2^TV times; C=1 if a key ended it
INSTAT          := $8386        ; C=1 if a key or BREAK was down, after its release
GETKEY          := $88AF        ; wait for a key; its character in A
HDOUT           := $8900        ; OUTDSP and a scan
SCAND           := $8906        ; show DISBUF once, then KEYQ
KEYQ            := $8923        ; Z=0 if a key is down; the columns in A
LRNKEY          := $892C        ; KEYQ's A to the key's character
KYSTAT          := $896A        ; C=1 if a key is down
BEEP            := $8972        ; 34 ms of tone
CONFIG          := $89A5        ; set the 6532's ports: A = 1 keys, 5 rows, 9 display, D beeper
HKEY            := $89BE        ; GETKEY with echo
OUTDSP          := $89C1        ; shift A into the display
INCHR           := $8A1B        ; a character to A; Z=1 for CR
NBASOC          := $8A44        ; print the low digit of A
OUTCHR          := $8A47        ; print A
INTCHR          := $8A58        ; serial in, to A
TOUT            := $8AA0        ; serial out
DLYF            := $8AE6        ; wait about a bit
DLYH            := $8AE9        ; and half a bit
TSTAT           := $8B3C        ; C=1 if the serial line is at space
RESET           := $8B4A        ; where reset begins
ACCESS          := $8B86        ; allow writing the system RAM
NACCES          := $8B9C        ; forbid it
LOADT           := $8C78        ; load from tape; Y = 00 KIM format, 80 high speed
DUMPT           := $8E87        ; save to tape

.endif
