; 512 samples for the plotter: two periods of a sine of 2.4 V. Each half-wave is a parabola, which
; is as good as a sine at this size.

        .rodata
        .repeat 4, half
        .repeat 128, step
        .byte $80 + (1 - 2 * (half & 1)) * step * (128 - step) * 119 / (64 * 64)
        .endrepeat
        .endrepeat
