; The byte handshake of Corsham's SD card system on the user port, and its command codes.
; docs/sd-card.md has the protocol. Each routine keeps X and Y, and turns the port round if need be.

SD_DIRECTION    = $01           ; PB0, high while the board sends
SD_STROBE       = $02           ; PB1
SD_ACK          = $04           ; PB2

SD_READ_CLOCK   = $07
SD_DIRECTORY    = $10
SD_LIST_MOUNTS  = $11
SD_MOUNT        = $12
SD_UNMOUNT      = $13
SD_CLOSE        = $15
SD_OPEN_READ    = $16
SD_READ         = $17
SD_OPEN_WRITE   = $1B
SD_WRITE        = $1C
SD_SAVE_MOUNTS  = $1D

SD_DONE         = $82
SD_FAILED       = $83           ; a code follows
SD_END          = $91           ; of the directory, or of the mounts

; Sets up PB0-PB2. Out: Z is set if a card is there; without one, ACK floats high. Changes A.
sd_begin:
        lda PBD
        and #<~SD_STROBE
        ora #SD_DIRECTION
        sta PBD
        lda PBDD
        and #<~SD_ACK
        ora #SD_DIRECTION | SD_STROBE
        sta PBDD
        lda PBD
        and #SD_ACK
        rts

; In: A = a byte for the card. Changes A.
sd_send:
        sta PAD
        lda PBD
        ora #SD_DIRECTION
        sta PBD
        lda #$FF
        sta PADD
        jsr sd_toggle_strobe
@taken: bit PBD
        beq @taken
        jsr sd_toggle_strobe
@over:  bit PBD
        bne @over
        rts

; Out: A = a byte from the card, with N and Z.
sd_receive:
        lda #0
        sta PADD
        lda PBD
        and #<~SD_DIRECTION
        sta PBD
        lda #SD_ACK
@ready: bit PBD
        beq @ready
        lda PAD
        pha
        jsr sd_toggle_strobe
@over:  bit PBD
        bne @over
        jsr sd_toggle_strobe
        pla
        rts

; Takes the reply to a command that succeeds or fails.
; Out: C is clear for success; else it is set, and A is the card's code.
sd_outcome:
        jsr sd_receive
        cmp #SD_FAILED
        bcc @done
        jsr sd_receive
@done:  rts

; Out: A = SD_ACK, ready for a BIT.
sd_toggle_strobe:
        lda PBD
        eor #SD_STROBE
        sta PBD
        lda #SD_ACK
        rts
