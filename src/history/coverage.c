#include "history/coverage.h"

#include <stdlib.h>
#include <string.h>

#include "base/memory.h"

bool coverage_claim(Coverage *coverage, CycleSpan span, bool is_replay)
{
    size_t index = coverage->count;
    while (index > 0 && coverage->spans[index - 1].start > span.start) {
        index--;
    }
    if (!is_replay) {
        coverage->count = index;
    }
    if (index > 0 && coverage->spans[index - 1].end >= span.start) {
        CycleSpan *before = &coverage->spans[index - 1];
        if (is_replay && before->end > span.start) {
            return false;
        }
        before->end = span.end;
        return true;
    }
    coverage->spans =
        memory_grow(coverage->spans, &coverage->capacity, coverage->count + 1, sizeof span);
    memmove(coverage->spans + index + 1, coverage->spans + index,
            (coverage->count++ - index) * sizeof span);
    coverage->spans[index] = span;
    return true;
}

void coverage_free(Coverage *coverage)
{
    free(coverage->spans);
    *coverage = (Coverage){0};
}
