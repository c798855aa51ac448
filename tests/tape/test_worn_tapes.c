/* The 50 reference recordings. Prints the score; KIMLAB_WORN_SEED chooses another set. */
#include <stdio.h>

#include "support/support.h"
#include "tape/cassette.h"
#include "tape/scanner.h"

START_TEST(all_that_must_be_read_are_and_none_is_read_wrongly)
{
    const ShellResult made =
        shell("'%s' . \"${KIMLAB_WORN_SEED:-1}\"", shared_path("tools/worn-tapes"));
    ck_assert_msg(made.status == 0, "%s", made.err);
    uint8_t payload[256];
    memcpy(payload, read_whole("payload.bin")->bytes, sizeof payload);

    FILE *index = fopen("index.tsv", "r");
    ck_assert_ptr_nonnull(index);
    unsigned files[2] = {0};
    unsigned read[2] = {0};
    char name[64];
    char tier[16];
    while (fscanf(index, "%63s %15s", name, tier) == 2) {
        const bool must = strcmp(tier, "must") == 0;
        const TapeFormat format = strncmp(name, "hyper", 5) == 0 ? TAPE_HYPER : TAPE_STANDARD;
        const TapeRecord recorded = {format, 0x01, 0x0200, payload, .size = sizeof payload};
        Error error;
        TapeScan scan;
        assert_ok(tape_scan_file(&scan, name, NULL, &error));
        const bool whole = scan.record_count == 1 && tape_verdict_is_sound(scan.records[0].verdict);
        ck_assert_msg(whole || !must, "%s is not read", name);
        for (size_t i = 0; i < scan.record_count; i++) {
            assert_record(&scan.records[i], &recorded, scan.records[i].verdict);
        }
        files[must]++;
        read[must] += whole;
        tape_scan_free(&scan);
    }
    fclose(index);
    printf("read %u of %u must, %u of %u stretch\n", read[1], files[1], read[0], files[0]);
    fflush(stdout);
    ck_assert_uint_eq(read[1], 43);
    ck_assert_uint_ge(read[0], 6);
}
END_TEST

void add_tests(TCase *tests)
{
    require_shared();
    require_tool("sox");
    tcase_add_test(tests, all_that_must_be_read_are_and_none_is_read_wrongly);
}
