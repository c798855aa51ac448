; The port registers of the partner's 6522. Define VIA first if that is not at A000.

.ifndef VIA
VIA             = $A000
.endif

VIA_PORT_B      := VIA
VIA_DIRECTION_B := VIA + $2     ; 1 = output
VIA_DIRECTION_A := VIA + $3
VIA_PORT_A      := VIA + $F     ; without the chip's own handshake
