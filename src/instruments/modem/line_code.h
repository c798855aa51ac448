/* What is sent at a speed: Baudot below 110 Bd, and from there on ASCII with an eighth bit of 0. */
#ifndef KIMLAB_INSTRUMENTS_MODEM_LINE_CODE_H
#define KIMLAB_INSTRUMENTS_MODEM_LINE_CODE_H

#include "bench/ita2.h"

static inline bool line_code_is_baudot(double baud)
{
    return baud < 109;
}

static inline unsigned line_code_bits(double baud)
{
    return line_code_is_baudot(baud) ? ITA2_BITS : 8;
}

static inline const char *line_code_name(double baud)
{
    return line_code_is_baudot(baud) ? "Baudot" : "ASCII";
}

#endif
