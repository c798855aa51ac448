/* Any bytes as the characters of a KIM-1 tape after a good leader, which reaches the framing that
 * random samples never would. The first byte sets the speed; a byte of FF becomes a dropout. */
#include <math.h>

#include "base/buffer.h"
#include "fuzz.h"
#include "tape/scanner.h"

enum { RATE_HZ = 11025, SYN = 0x16, LEADER = 24, DROPOUT = 0xFF, MOST_SAMPLES = 1 << 19 };

static float samples[MOST_SAMPLES];

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    if (size == 0) {
        return 0;
    }
    const double speed = 0.8 + data[0] / 640.0;
    size_t count = 0;
    double phase = 0;
    double time_s = 0;
    for (size_t i = 0; i < LEADER + size - 1; i++) {
        const uint8_t character = i < LEADER ? SYN : data[1 + i - LEADER];
        for (int third = 0; third < 8 * 3; third++) {
            const bool low = third % 3 == 2 || (third % 3 == 1 && character >> third / 3 & 1);
            time_s += 414e-6 / speed;
            while ((double)count < time_s * RATE_HZ && count < MOST_SAMPLES) {
                phase += 2 * PI * (low ? 2415 : 3623) * speed / RATE_HZ;
                samples[count++] = character == DROPOUT ? 0 : (float)sin(phase);
            }
        }
    }
    TapeScan scan = {0};
    Error error;
    tape_scan_samples(&scan, samples, count, RATE_HZ, NULL, &error);
    for (size_t i = 0; i < scan.record_count; i++) {
        char line[TAPE_DESCRIPTION_SIZE];
        tape_record_describe(&scan.records[i], line);
    }
    tape_scan_free(&scan);
    return 0;
}
