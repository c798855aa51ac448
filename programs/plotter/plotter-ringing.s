; 512 samples for the plotter: a step from 0 V that rings and settles at 1.2 V. The assembler works
; them out as a weight on a damped spring, in 1/256 of a DAC step.

        .rodata
height  .set -60 * 256
speed   .set 0
        .repeat 512
        .byte $80 + 60 + height / 256
speed   .set speed - height / 600 - speed / 150
height  .set height + speed
        .endrepeat
