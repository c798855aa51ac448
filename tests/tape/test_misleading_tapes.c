/* Two seeds of the reference tapes that mislead. KIMLAB_MISLEADING_SEED chooses the first. */
#include <stdio.h>

#include "base/parse.h"
#include "base/text.h"
#include "support/support.h"
#include "tape/cassette.h"
#include "tape/scanner.h"

/* `versions` holds the hex digits of each version that was saved. */
static void assert_not_misled(const TapeRecord *found, unsigned id, unsigned address,
                              const char *versions, const char *name)
{
    ck_assert_msg(!tape_record_has_address(found) ||
                      (((found->id ^ id) & ~(unsigned)found->unheard_id_bits) == 0 &&
                       found->address == address),
                  "%s: %s", name, cassette_describe(found));
    Buffer digits = {0};
    buffer_append_text(&digits, " ");
    for (size_t i = 0; i < found->size; i++) {
        buffer_printf(&digits, "%02x", found->bytes[i]);
    }
    buffer_append_text(&digits, " ");
    ck_assert_msg(found->verdict == TAPE_DAMAGED || strstr(versions, buffer_text(&digits)),
                  "%s: %s", name, cassette_describe(found));
    buffer_free(&digits);
}

START_TEST(none_of_the_reference_tapes_misleads)
{
    const ShellResult made = shell("'%s' . $((${KIMLAB_MISLEADING_SEED:-1} + %d))",
                                   shared_path("tools/misleading-tapes"), _i);
    ck_assert_msg(made.status == 0, "%s", made.err);
    FILE *index = fopen("index.tsv", "r");
    ck_assert_ptr_nonnull(index);
    size_t files = 0;
    char name[64];
    char id_text[8];
    char address_text[8];
    char data[512];
    for (; fscanf(index, "%63s %7s %7s %511[^\n]", name, id_text, address_text, data) == 4;
         files++) {
        uint32_t id = 0;
        uint32_t address = 0;
        ck_assert(parse_hex(id_text, 0xFF, &id) && parse_hex(address_text, 0xFFFF, &address));
        char versions[sizeof data + 2];
        text_format(versions, sizeof versions, " %s ", data);
        Error error;
        TapeScan scan;
        assert_ok(tape_scan_file(&scan, name, NULL, &error));
        ck_assert_msg(scan.record_count > 0, "%s has no record", name);
        for (size_t i = 0; i < scan.record_count; i++) {
            assert_not_misled(&scan.records[i], id, address, versions, name);
        }
        tape_scan_free(&scan);
    }
    fclose(index);
    ck_assert_uint_eq(files, 160);
}

void add_tests(TCase *tests)
{
    require_shared();
    tcase_add_loop_test(tests, none_of_the_reference_tapes_misleads, 0, 2);
}
