/* Images and checks that the tests of src/formats share. */
#ifndef KIMLAB_TESTS_FORMATS_SAMPLE_H
#define KIMLAB_TESTS_FORMATS_SAMPLE_H

#include "base/random.h"
#include "formats/formats.h"

/* One block of random bytes. Release with free(). */
Image *sample_block(Random *random, uint32_t address, uint32_t size);

/* Several blocks anywhere, both ends of memory included. */
Image *sample_scattered(Random *random);

Buffer sample_written(Format format, const Image *image);

bool sample_equal(const Image *a, const Image *b);

#endif
