; ASCII's control characters.

.ifndef ASCII_INC
ASCII_INC = 1

EOT             = $04
BEL             = $07
BS              = $08
LF              = $0A
CR              = $0D
SYN             = $16
ESC             = $1B

.endif
