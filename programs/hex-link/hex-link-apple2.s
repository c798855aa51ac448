; Hex link for an Apple II: it sends on annunciator 3 of the game connector, receives on push
; button 0, and shows both on the screen.

        .include "apple2.inc"

; These cells are free under the monitor and under both BASICs. They have the KIM-1's names.
SAL             := $06          ; what to send: the first address
SAH             := $07
EAL             := $08          ; and the last + 1
EAH             := $09
POINTL          := $EB
POINTH          := $EC
CHKSUM          := $ED
CHKHI           := $EE

        .include "records.inc"
