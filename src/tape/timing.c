#include "tape/timing.h"

#include "base/parse.h"

/* The monitor's own format, and those that are only faster. */
#define MONITOR_FORMAT                                                                             \
    .wave = TAPE_WAVE_TONES, .frame = TAPE_FRAME_HEX, .character_digits = 1, .header_digits = 6,   \
    .has_address = true, .stores_address = true, .monitor_reads = true

const TapeFormatRow tape_formats[TAPE_FORMAT_COUNT] = {
    [TAPE_STANDARD] = {"standard", "standard", MONITOR_FORMAT, .high_half_waves = 18,
                       .search_samples = 16},
    [TAPE_2X] = {"2x", "2×", MONITOR_FORMAT, .high_half_waves = 9, .search_samples = 8},
    [TAPE_3X] = {"3x", "3×", MONITOR_FORMAT, .high_half_waves = 6, .search_samples = 5},
    [TAPE_HYPER] = {"hyper", "Hypertape", MONITOR_FORMAT, .high_half_waves = 3,
                    .search_samples = 3},
    [TAPE_TEXT] = {"text", "text", .wave = TAPE_WAVE_TONES, .high_half_waves = 3,
                   .frame = TAPE_FRAME_TEXT, .character_digits = 2, .header_digits = 2,
                   .id_is_name = true, .ends_at_zero = true, .has_address = true},
    [TAPE_TRS80] = {"trs80", "TRS-80", .wave = TAPE_WAVE_PULSES, .frame = TAPE_FRAME_PLAIN,
                    .fits_cas = true},
    [TAPE_SYM] = {"sym", "SYM-1", .wave = TAPE_WAVE_CHANGES, .frame = TAPE_FRAME_BINARY,
                  .has_address = true, .stores_address = true},
    [TAPE_AIM] = {"aim", "AIM-65", .wave = TAPE_WAVE_FOURS, .frame = TAPE_FRAME_BLOCKS,
                  .has_address = true, .stores_address = true},
    [TAPE_AIM_TEXT] = {"aim-text", "AIM text", .wave = TAPE_WAVE_FOURS, .frame = TAPE_FRAME_BLOCKS},
};

bool tape_format_parse(const char *name, TapeFormat *format, Error *error)
{
    const char *names[TAPE_FORMAT_COUNT + 1] = {0};
    for (size_t i = 0; i < TAPE_FORMAT_COUNT; i++) {
        names[i] = tape_formats[i].name;
    }
    unsigned choice = 0;
    const bool ok = parse_choice(name, names, &choice, error);
    *format = (TapeFormat)choice;
    return ok;
}
