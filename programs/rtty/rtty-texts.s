; The editor of the RTTY texts by itself, at 0000 as in the book. rtty has a copy at 1780.

        .include "kim.inc"
        .include "controls.inc"

texts           := $0348

        .include "editor.inc"
