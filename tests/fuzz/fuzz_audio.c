/* Any bytes as a tape file: the headers of audio files, and .cas. */
#include <stdio.h>

#include "fuzz.h"
#include "tape/scanner.h"

/* libsndfile 1.2.0 loses a few kilobytes whenever it refuses a Vorbis header. */
const char *__lsan_default_suppressions(void) /* NOLINT(bugprone-reserved-identifier) */
{
    return "leak:libvorbis";
}

/* A small file may hold hours of packed silence. */
static bool go_on(void *context, double fraction_done)
{
    (void)fraction_done;
    return ++*(unsigned *)context < 50;
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    FILE *file = fopen("input.tape", "wb");
    FUZZ_REQUIRE(file && fwrite(data, 1, size, file) == size && fclose(file) == 0);
    TapeScan scan = {0};
    Error error;
    tape_scan_file(&scan, "input.tape", &(Progress){go_on, &(unsigned){0}}, &error);
    tape_scan_free(&scan);
    return 0;
}
