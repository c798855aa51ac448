; The sender for an Apple II, whose 6522 is on a card in slot 4.

VIA             = $C400

        .include "send.inc"
