#include "tape/cas.h"

#include <stdlib.h>

#include "base/text.h"
#include "tape/candidates.h"
#include "tape/frame/trs80_records.h"
#include "tape/lay_out.h"
#include "tape/timing.h"

enum { CAS_MIN_LEADER_BYTES = 16, MAX_CAS_BYTES = 1 << 20 };

/* Of the zeros and the sync byte that open a .cas; or 0. */
static size_t cas_leader_size(const uint8_t *start, size_t size)
{
    size_t zeros = 0;
    while (zeros < size && start[zeros] == 0) {
        zeros++;
    }
    return zeros >= CAS_MIN_LEADER_BYTES && zeros < size && start[zeros] == TRS80_SYNC ? zeros + 1
                                                                                       : 0;
}

/* A memory image can open with zeros and A5 too, which is a 6502's LDA; so what follows counts. */
bool cas_recognise(const uint8_t *start, size_t size)
{
    const size_t leader = cas_leader_size(start, size);
    return leader > 0 && trs80_plausible(start + leader, size - leader);
}

bool cas_is_named(const char *path, const uint8_t *start, size_t size)
{
    return text_ends_nocase(path, ".cas") && cas_leader_size(start, size) > 0;
}

static void read_records(TapeScan *scan, const uint8_t *bytes, size_t size)
{
    const uint32_t cell = TRS80_CELL_US * BASEBAND_HZ / 1000000;
    Trs80Bits bits = {0};
    for (uint32_t i = 0; i < 8 * size; i++) {
        trs80_bits_add(&bits, (Trs80Bit){.at = i * cell, .one = bytes[i / 8] >> (7 - i % 8) & 1});
    }
    Candidates candidates = {0};
    candidates_add_trs80_records(&candidates, &bits);
    candidates_conclude(&candidates, scan, NULL);
    free(bits.items);
    scan->is_cas = true;
    tape_lay_out(scan);
}

bool cas_scan(TapeScan *scan, const HostFile *file, Error *error)
{
    Buffer content = {0};
    const bool ok = host_file_read(file, MAX_CAS_BYTES, &content, error);
    if (ok) {
        read_records(scan, content.bytes, content.size);
    }
    buffer_free(&content);
    return ok;
}
