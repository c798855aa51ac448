; Placing the code of a ROM at fixed addresses.

UNUSED          = $FF

; Code before this point runs straight on into `address`.
.macro  falls_into address
        .assert * = address, lderror, .sprintf("the code before %04X does not end there", address)
.endmacro

; The next byte goes to `address`; the code before it must not run on.
.macro  entry address
        .local gap
        gap = address - *
        .if gap < 0
        .error .sprintf("the code before %04X is %d bytes too long", address, -gap)
        .else
        .res gap, UNUSED
        .endif
        falls_into address
.endmacro

; Put after a timed branch: one that crosses a page takes a cycle more.
.macro  same_page target
        .assert >* = >target, lderror, "a timed loop crosses a page"
.endmacro
