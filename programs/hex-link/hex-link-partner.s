; Hex link, the partner's side, which stands in for the Apple II: it sends on PB1 of its 6522 and
; receives on PB0.

        .include "kim.inc"
        .include "via.inc"

LINK_PORT       := VIA_PORT_B
LINK_DIRECTION  := VIA_DIRECTION_B
LINE_OUT        = %00000010
LINE_IN         = %00000001

        .include "records.inc"
