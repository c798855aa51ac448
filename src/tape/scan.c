#include "tape/scan.h"

#include <stdlib.h>

bool tape_scan_require_record(const TapeScan *scan, const char *name, Error *error)
{
    if (scan->record_count > 0) {
        return true;
    }
    const char *reason = "it holds no KIM-1 or TRS-80 data, or too little is left of it";
    if (scan->is_cas) {
        reason = "only TRS-80 .cas files of 500 Bd can be read";
    } else if (scan->duration_s == 0) {
        reason = "it is empty";
    } else if (scan->peak == 0) {
        reason = "it is silent; see that the right input was recorded";
    }
    return FAIL(error, "%s: no record found: %s", name, reason);
}

void tape_scan_free(TapeScan *scan)
{
    for (size_t i = 0; i < scan->record_count; i++) {
        tape_record_free(&scan->records[i]);
    }
    free(scan->records);
    free(scan->envelope);
    buffer_free(&scan->warnings);
    *scan = (TapeScan){0};
}
