; The demonstration for an Apple II, whose sender is at 0300.

SENDER          := $0300

        .include "picture.inc"
