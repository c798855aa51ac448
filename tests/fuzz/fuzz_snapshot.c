/* Any bytes as the fields of a snapshot, behind a right checksum. A lab that accepts them must run
 * on. Missing fields keep their starting values, so the seeds leave out the large ones. */
#include <string.h>

#include "fuzz.h"
#include "lab/snapshot/snapshot.h"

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

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    if (names_a_file(data, size)) {
        return 0;
    }
    Buffer file = {0};
    snapshot_wrap(data, size, &file);
    Error error;
    Lab *lab = lab_create(&(Options){0}, &(Frontend){0}, &error);
    if (snapshot_restore(lab, &file, &error)) {
        lab_execute(lab, "wait 30ms; status; measure lowpass 1ms; card", &error);
    }
    lab_destroy(lab);
    buffer_free(&file);
    return 0;
}
