/* Assembling for the tests: from text, or from files in the test's folder. */
#ifndef KIMLAB_TESTS_ASSEMBLER_HARNESS_H
#define KIMLAB_TESTS_ASSEMBLER_HARNESS_H

#include "assembler/assembler.h"
#include "support/support.h"

/* All that these return is valid until the same function is called again. */
const AsmResult *assemble_request(AsmRequest request);

/* It writes the text to in.s. */
const AsmResult *assemble_text(const char *text, AsmDialect dialect);

/* "0200: A9 42 0300: 60" */
const char *bytes_of(const AsmResult *result);

/* One a line. */
const char *diagnostics_of(const AsmResult *result);

#endif
