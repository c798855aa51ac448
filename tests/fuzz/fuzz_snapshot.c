/* Any bytes as the fields of a snapshot, behind a right checksum. A lab that accepts them must run
 * on. Missing fields keep their starting values, so the seeds leave out the large ones. */
#include <string.h>

#include "app/catalog.h"
#include "base/random.h"
#include "fuzz.h"
#include "script/execute.h"
#include "session/session.h"
#include "session/snapshot.h"

/* Keeps the instruments' files within the fuzzer's own folder. */
static bool names_a_file(const uint8_t *data, size_t size)
{
    static const char field[] = "setting/file";
    static const char none[] = "\4\0\0\0none";
    for (size_t at = 0; at + strlen(field) <= size; at++) {
        const size_t end = at + strlen(field);
        if (memcmp(data + at, field, strlen(field)) == 0 &&
            (size - end < sizeof none - 1 || memcmp(data + end, none, sizeof none - 1) != 0)) {
            return true;
        }
    }
    return false;
}

size_t LLVMFuzzerMutate(uint8_t *data, size_t size, size_t most);

static void give_awkward_value(uint8_t *value, size_t size, Random *random)
{
    static const double reals[] = {0, -1, 1e-300, 3e9, -1e19, 1e300};
    switch (random_below(random, 4)) {
    case 0:
        memset(value, random_below(random, 2) ? 0xFF : 0, size);
        break;
    case 1:
        memcpy(value, &reals[random_below(random, COUNT_OF(reals))], MIN(size, sizeof(double)));
        break;
    default:
        value[random_below(random, (uint32_t)size)] = (uint8_t)random_next(random);
    }
}

/* Blind changes mostly hit names and lengths, so most rounds change a few values instead. */
size_t LLVMFuzzerCustomMutator(uint8_t *data, size_t size, size_t most, unsigned seed)
{
    Random random = {seed};
    if (random_below(&random, 8) == 0) {
        return LLVMFuzzerMutate(data, size, most);
    }
    for (size_t at = 0; at < size && at + 1 + data[at] + 4 <= size;) {
        const uint8_t *length = data + at + 1 + data[at];
        const size_t value_size = length[0] | (size_t)length[1] << 8;
        at += 1 + data[at] + 4 + value_size;
        if (at <= size && value_size > 0 && random_below(&random, 60) == 0) {
            give_awkward_value(data + at - value_size, value_size, &random);
        }
    }
    return size;
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    if (names_a_file(data, size)) {
        return 0;
    }
    Buffer file = {0};
    snapshot_wrap(data, size, &file);
    Error error;
    Lab *lab = session_create(&core_catalog, &(Options){0}, &(Frontend){0}, &error);
    OpenSnapshot opened;
    if (snapshot_unpack(&core_catalog, &file, &opened, &error) &&
        snapshot_restore(lab, &opened, &error)) {
        lab_execute(lab,
                    "send A; wait 30ms; status; measure lowpass 1ms; transcript; tape; tape list",
                    &error);
    }
    snapshot_close(&opened);
    session_destroy(lab);
    buffer_free(&file);
    return 0;
}
