/* Source lines and labels from the file that `ld65 --dbgfile` writes.
 *
 * Bytes from a macro belong to the line that calls it. A module that was compiled from C gives its
 * C lines alone, and one from a library gives none, so that stepping by line passes through it. */
#ifndef KIMLAB_FORMATS_LD65_DEBUG_H
#define KIMLAB_FORMATS_LD65_DEBUG_H

#include "formats/source_map.h"

/* Adds the file that ld65 knew as `name`, when it had `size` bytes, to the map. Or else leaves the
 * map as it is, and the file's lines are left out. */
typedef void Ld65SourceFinder(void *context, const char *name, uint32_t size, SourceMap *map);

typedef struct {
    const char *name; /* For messages. */
    Ld65SourceFinder *find_source;
    void *context;
} Ld65DebugRequest;

/* Adds to `map`, and appends to `labels` as `ld65 -Ln` would. Free both even on failure. */
bool ld65_debug_read(Span text, const Ld65DebugRequest *request, SourceMap *map, Buffer *labels,
                     Error *error);

#endif
