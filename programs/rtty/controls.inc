; The ASCII controls that the station and its editor use.

BEL             = $07
BS              = $08
LF              = $0A
CR              = $0D
ESC             = $1B
