; Shows POINTH, POINTL and INH until all keys are up and then one goes down. A scan of the display
; takes 4 ms, which outlasts a key's bouncing.
; Out: A = the key's code. Changes X, Y.
await_key:
        jsr SCANDS
        bne await_key
@idle:  jsr SCANDS
        beq @idle
        jsr GETKEY
        bne @idle               ; it has let go again
        rts
