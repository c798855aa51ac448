; Parallel link, the sender, for a KIM-1, an AIM-65 or a SYM-1 with a 6522 at A000.

        .include "send.inc"
