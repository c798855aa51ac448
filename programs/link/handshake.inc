; The link's two handshake lines, on port B of both machines. For each byte:
;
;       the receiver lowers ACK         "I want one"
;       the sender raises READY         "it is on port A"
;       the receiver raises ACK         "I have it"
;       the sender lowers READY
;
; Each waits for the other at every step, so the machines' speeds need not match.

READY           = %00000001     ; PB0, driven by the sender
ACK             = %00000010     ; PB1, driven by the receiver
