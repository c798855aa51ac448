/* cpu-vectors FILE: runs a file of conformance cases on the 6502. */
#include <ctype.h>
#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "vector_case.h"

enum { EXIT_USAGE = 2 };

static const char USAGE[] = "usage: cpu-vectors FILE\n"
                            "Runs the 6502 conformance cases in FILE, one a line.\n";

typedef enum { LINE_READ, LINE_NONE, LINE_TOO_LONG, LINE_NOT_TEXT } LineStatus;

static LineStatus read_line(FILE *file, char line[static VECTOR_MAX_LINE_BYTES + 1])
{
    size_t length = 0;
    int byte;
    while ((byte = getc(file)) != EOF && byte != '\n') {
        if (iscntrl(byte) && byte != '\t' && byte != '\r') {
            return LINE_NOT_TEXT;
        }
        if (length == VECTOR_MAX_LINE_BYTES) {
            return LINE_TOO_LONG;
        }
        line[length++] = (char)byte;
    }
    line[length] = '\0';
    return byte == EOF && (length == 0 || ferror(file)) ? LINE_NONE : LINE_READ;
}

static int run_file(FILE *file, const char *path)
{
    static uint8_t memory[0x10000];
    static VectorCase test;
    char line[VECTOR_MAX_LINE_BYTES + 1];
    unsigned long number = 1, passed = 0, failed = 0;
    LineStatus status;
    for (; (status = read_line(file, line)) == LINE_READ; number++) {
        VectorMessage problem;
        if (line[strspn(line, " \t\r")] == '\0') {
            continue;
        }
        if (!vector_case_parse(&test, line, &problem)) {
            fprintf(stderr, "%s:%lu: %s\n", path, number, problem.text);
            return EXIT_FAILURE;
        }
        if (vector_case_check(&test, memory, &problem)) {
            passed++;
        } else {
            failed++;
            printf("%s:%lu: %s: %s\n", path, number, test.name, problem.text);
        }
    }
    if (status == LINE_TOO_LONG) {
        fprintf(stderr, "%s:%lu: the line is longer than %d bytes\n", path, number,
                VECTOR_MAX_LINE_BYTES);
    } else if (status == LINE_NOT_TEXT) {
        fprintf(stderr, "%s:%lu: this is not a text file\n", path, number);
    } else if (ferror(file)) {
        fprintf(stderr, "%s: %s\n", path, strerror(errno));
    } else if (passed + failed == 0) {
        fprintf(stderr, "%s: the file has no cases\n", path);
    } else {
        printf("%lu passed, %lu failed\n", passed, failed);
        return failed ? EXIT_FAILURE : EXIT_SUCCESS;
    }
    return EXIT_FAILURE;
}

int main(int argc, char **argv)
{
    if (argc == 2 && strcmp(argv[1], "--help") == 0) {
        fputs(USAGE, stdout);
        return EXIT_SUCCESS;
    }
    if (argc != 2) {
        fputs(USAGE, stderr);
        return EXIT_USAGE;
    }
    FILE *file = fopen(argv[1], "rb");
    if (!file) {
        fprintf(stderr, "%s: %s\n", argv[1], strerror(errno));
        return EXIT_FAILURE;
    }
    const int status = run_file(file, argv[1]);
    fclose(file);
    return status;
}
