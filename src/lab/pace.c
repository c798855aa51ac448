#include "lab/pace.h"

#include "base/text.h"
#include "board/memory.h"

enum { STRIDES_A_SECOND = 240 };

static bool is_hurried(const Lab *lab)
{
    return lab_now(lab) >= lab->hurry.from && lab_now(lab) < lab->hurry.until;
}

double lab_pace(const Lab *lab)
{
    if (bench_wants_warp(&lab->bench)) {
        return SPEED_MAX;
    }
    return speed_is_slow(lab->speed) && (lab->is_busy || is_hurried(lab)) ? 1 : lab->speed;
}

Cycle lab_stride(const Lab *lab)
{
    if (!speed_is_slow(lab->speed)) {
        return LAB_SLICE_CYCLES;
    }
    if (is_hurried(lab)) {
        return lab->hurry.only_in_rom ? 1 : MIN(lab->hurry.until - lab_now(lab), LAB_SLICE_CYCLES);
    }
    const double pace = lab_pace(lab);
    return speed_is_slow(pace) ? (Cycle)MAX(pace * CYCLES_PER_SECOND / STRIDES_A_SECOND, 1)
                               : LAB_SLICE_CYCLES;
}

void lab_check_hurry(Lab *lab)
{
    if (lab->hurry.only_in_rom &&
        board_decode(lab->board, lab->board->cpu.pc).region != REGION_ROM) {
        lab->hurry = (Hurry){0};
    }
}

void speed_format(double mhz, char *text, size_t size)
{
    const double hz = mhz * CYCLES_PER_SECOND;
    if (hz >= 999500) {
        text_format(text, size, "%.4g MHz", mhz);
    } else {
        text_format(text, size, hz >= 999.5 ? "%.3g kHz" : "%.3g Hz", hz >= 999.5 ? hz / 1000 : hz);
    }
}
