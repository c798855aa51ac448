; Hex link, the KIM's side: sends on PB0 and receives on PB1.

        .include "kim.inc"

LINK_PORT       := PBD
LINK_DIRECTION  := PBDD
LINE_OUT        = %00000001
LINE_IN         = %00000010

        .include "records.inc"

        .segment "DEMO"
        .res 26                 ; what the guide card's partner sends
