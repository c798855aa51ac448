; The demonstration, for a machine whose sender is at 0200.

SENDER          := $0200

        .include "picture.inc"
