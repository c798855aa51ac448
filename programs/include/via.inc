; The port registers of the partner's 6522.

VIA_PORT_B      := $A000
VIA_DIRECTION_B := $A002        ; 1 = output
VIA_DIRECTION_A := $A003
VIA_PORT_A      := $A00F        ; without the chip's own handshake
