#!/usr/bin/env python3
"""basic_constants.py > programs/basic/constants.inc: work out the numbers behind BASIC's functions.

Each polynomial interpolates its function at the Chebyshev points of its range, which comes within
a small factor of the best fit. Exact fractions keep the solving from adding errors of its own.
"""

import math
from collections.abc import Callable
from fractions import Fraction

PI = Fraction("3.14159265358979323846264338327950288")
LOG_TWO = Fraction("0.69314718055994530941723212145817657")
TONE_SAMPLES_PER_SECOND = 27_000

Row = tuple[str, Fraction]


def rounded(value: Fraction, bits: int) -> Fraction:
    unit = Fraction(2) ** (math.frexp(value)[1] - bits)
    return round(value / unit) * unit


def packed(value: Fraction) -> list[int]:
    fraction, exponent = math.frexp(rounded(abs(value), 32))
    mantissa = int(fraction * 2**32) & 0x7FFFFFFF | (0x80000000 if value < 0 else 0)
    return [exponent + 128, *mantissa.to_bytes(4, "big")]


def fit(name: str, term: Callable[[int], Fraction], low: float, high: float,
        count: int) -> list[Row]:
    """The function is given by the terms of its power series. The highest coefficient is first."""
    points = [Fraction((low + high + (high - low) * math.cos(math.pi * (i + 0.5) / count)) / 2)
              for i in range(count)]
    rows = [[x**power for power in range(count)]
            + [sum((term(n) * x**n for n in range(30)), Fraction(0))] for x in points]
    for i in range(count):
        pivot = [cell / rows[i][i] for cell in rows[i]]
        rows = [pivot if j == i else [a - row[i] * b for a, b in zip(row, pivot)]
                for j, row in enumerate(rows)]
    names = [f"{name}_FIRST", *[""] * (count - 2), f"{name}_LAST"]
    return [(label, row[-1]) for label, row in zip(names, reversed(rows))]


def period(name: str, value: Fraction) -> list[Row]:
    first = rounded(value, 12)
    second = rounded(value - first, 12)
    return [(name, 1 / value), ("", -first), ("", -second), ("", first + second - value)]


def constants() -> list[Row]:
    eighth = math.tan(math.pi / 8)
    angle = (math.pi / 4) ** 2
    half_log = math.log(2) / 2
    return [
        ("ONE", Fraction(1)), ("MINUS_ONE", Fraction(-1)), ("HALF", Fraction(1, 2)),
        ("HALF_PI", PI / 2), ("QUARTER_PI", PI / 4),
        ("TAN_ONE_EIGHTH", Fraction(eighth)), ("TAN_THREE_EIGHTHS", Fraction(1 / eighth)),
        ("LOG_TWO_START", rounded(LOG_TWO, 16)), ("LOG_TWO_REST", LOG_TWO - rounded(LOG_TWO, 16)),
        ("TONE_STEP", Fraction(65536, TONE_SAMPLES_PER_SECOND)),
        *period("RIGHT_ANGLE_PARTS", PI / 2),
        *period("LOG_TWO_PARTS", LOG_TWO),
        *fit("SINE", lambda n: Fraction((-1) ** (n + 1), math.factorial(2 * n + 3)), 0, angle, 4),
        *fit("COSINE", lambda n: Fraction((-1) ** (n + 1), math.factorial(2 * n + 2)), 0, angle, 5),
        *fit("ARCTANGENT", lambda n: Fraction((-1) ** (n + 1), 2 * n + 3), 0, eighth**2, 6),
        *fit("ARTANH", lambda n: Fraction(1, 2 * n + 3), 0, 0.173**2, 4),
        *fit("EXPONENTIAL", lambda n: Fraction(1, math.factorial(n + 1)), -half_log, half_log, 7),
    ]


def main() -> None:
    print("; Made by tools/basic_constants.py. A name stands for an offset from `constants`.\n")
    print(f"ROOT_HALF_BYTE = ${packed(Fraction(math.sqrt(0.5)))[1]:02X}"
          "            ; the first byte of the mantissa of SQR(1/2)\n")
    print("constants:")
    for name, value in constants():
        if name:
            print(f"{name} = <(* - constants)")
        print("        .byte " + ", ".join(f"${byte:02X}" for byte in packed(value))
              + f"   ; {float(value):.10g}")


if __name__ == "__main__":
    main()
