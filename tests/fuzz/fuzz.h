/* What libFuzzer calls in each of these programs. */
#ifndef KIMLAB_TESTS_FUZZ_FUZZ_H
#define KIMLAB_TESTS_FUZZ_FUZZ_H

#include <stddef.h>
#include <stdint.h>
#include <stdlib.h>

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

#define FUZZ_REQUIRE(condition) ((condition) ? (void)0 : abort())

#endif
