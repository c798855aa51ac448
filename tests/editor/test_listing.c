/* The margin's facts, the errors at their lines, and the explanations. */
#include <stdlib.h>

#include "base/memory.h"
#include "base/random.h"
#include "base/text.h"
#include "editor/cycles.h"
#include "editor/editing.h"
#include "editor/explain.h"
#include "editor/mnemonic_help.h"
#include "editor/needs.h"
#include "lesson/course.h"
#include "mos65xx/mos6502.h"
#include "mos65xx/mos6502_opcodes.h"
#include "support/support.h"

static Workspace workspace;
static Listing listing;
static const AsmOptions no_options;
static Error error;

static OpenFile *open_text(const char *path, const char *text)
{
    assert_ok(workspace_open(&workspace, path, 0, &error));
    editing_paste(&workspace.current->document, text);
    listing_make(&listing, &workspace, &no_options);
    return workspace.current;
}

static const char *explanation(const char *word)
{
    static Buffer text;
    const OpenFile *file = workspace.current;
    const char *all = lines_at(&file->document.lines, 0);
    SourceWord found;
    buffer_truncate(&text, 0);
    ck_assert(explain_find_word(&listing, file, (size_t)(strstr(all, word) - all), &found));
    explain_word(&listing, file, &found, "kim.inc", &text);
    return buffer_text(&text);
}

START_TEST(the_cycles_are_those_that_the_processor_takes)
{
    static uint8_t memory[0x10000];
    Mos6502Bus bus = {0};
    for (size_t page = 0; page < 256; page++) {
        bus.read_pages[page] = bus.write_pages[page] = memory + 256 * page;
    }
    const Mos65xxProcessor processor = (Mos65xxProcessor)_i;
    Random random = {1};
    for (unsigned code = 0; code < 256; code++) {
        const Mos65xxOpcode *opcode = mos65xx_opcode(processor, (uint8_t)code);
        ck_assert_msg(mnemonic_help(opcode->mnemonic), "%s", opcode->mnemonic);
        for (unsigned operand = 0; operand <= 0x90; operand += 0x90) {
            const uint8_t bytes[3] = {(uint8_t)code, (uint8_t)operand, 0x30};
            CycleRange seen = {.least = 99};
            for (int i = 0; i < 64; i++) {
                memset(memory, i % 2 ? 0x80 : 0x7F, 256);
                memcpy(memory + 0x200, bytes, sizeof bytes);
                const uint64_t bits = random_next(&random);
                Mos6502 cpu = {.pc = 0x200,
                               .x = (uint8_t)bits,
                               .y = (uint8_t)(bits >> 8),
                               .p = (uint8_t)(bits >> 16) & (uint8_t)~MOS6502_FLAG_D};
                mos65xx_run(processor, &cpu, &bus, 1);
                const unsigned cycles =
                    strstr("JAM STP", opcode->mnemonic) ? 0 : (unsigned)cpu.cycle;
                seen = (CycleRange){MIN(seen.least, cycles), MAX(seen.most, cycles)};
            }
            const CycleRange told = cycles_of_instruction(processor, bytes, 0x200);
            ck_assert_msg(told.least == seen.least && told.most == seen.most, "%02X %02X", code,
                          operand);
        }
    }
}

START_TEST(unsaved_text_and_its_includes_are_assembled)
{
    write_text("part.inc", "  nop\n");
    OpenFile *main_file =
        open_text("main.s", "  .org $0300\n  lda #1\n  .include \"part.inc\"\n  rts\n");
    ck_assert_uint_eq(listing_note(&listing, main_file, 3).code->address, 0x0303);

    OpenFile *part = open_text("part.inc", "  jmp nowhere\n");
    ck_assert_str_eq(listing.root, main_file->path);
    assert_contains(listing_note(&listing, part, 0).problem->message, "nowhere");
    ck_assert_uint_eq(listing_note(&listing, part, 1).code->address, 0x0305);

    editing_paste(&part->document, "\n\n");
    ck_assert(listing.made_from != listing_inputs(&workspace));
    ck_assert_uint_eq(listing_note(&listing, part, 3).code->address, 0x0305);

    open_text("notes.txt", "no source");
    ck_assert_ptr_null(listing.result);
    workspace.current->has_run = true;
    ck_assert(listing.made_from != listing_inputs(&workspace));
    open_text("notes.txt", "");
    ck_assert_ptr_nonnull(listing.result);
}

START_TEST(a_slip_does_not_change_the_dialect)
{
    OpenFile *file = open_text("a.s", "  .org $0200\nstart: nop\n");
    const AsmDialect dialect = listing.result->dialect;
    open_text("a.s", "lda nowhere\nldq 3\n");
    ck_assert_int_eq(listing.result->dialect, dialect);
    assert_contains(listing_note(&listing, file, 3).problem->message, "ldq");
}

START_TEST(a_large_source_keeps_its_dialect_until_it_is_run)
{
    shell("(echo '  * = $2000'; yes '  nop' | head -2000) > a.s");
    open_text("a.s", "");
    open_text("a.s", "  !byte 1\n");
    ck_assert(listing.is_provisional && listing.result->error_count > 0);
    listing_make_certain(&listing, &workspace, &no_options);
    ck_assert(!listing.is_provisional && listing.result->dialect == ASM_DIALECT_ACME);
}

START_TEST(a_source_pasted_into_a_template_brings_its_own_dialect)
{
    workspace_new(&workspace, built_in_templates("kim").items);
    document_select(&workspace.current->document, 0, SIZE_MAX);
    open_text(NEW_FOLDER "/leds.s",
              "* = $200\n!byte 1\n!byte 2\n!word 3\n!fill 4\n!byte 5\n jmp slip\n");
    ck_assert_uint_eq(listing.result->error_count, 1);

    assert_ok(workspace_save(&workspace, workspace.current, "mine.s", &error));
    ck_assert_ptr_eq(workspace_find(&workspace, NEW_FOLDER "/leds.s"), workspace.current);
}

START_TEST(c_is_coloured_and_not_assembled)
{
    OpenFile *file = open_text("a.c", "if (x /* 1 */ > 0x10) s = \"a\\\"//\"; // done\nint y;");
    ck_assert_ptr_null(listing.result);
    AsmToken tokens[LINE_TOKEN_LIMIT];
    char kinds[LINE_TOKEN_LIMIT + 1] = "";
    for (size_t i = explain_tokens(&listing, file, 0, tokens); i-- > 0;) {
        kinds[i] = "lkdwrnspc"[tokens[i].kind];
    }
    ck_assert_str_eq(kinds, "kpwcpnpwpspc");
}

START_TEST(words_are_explained)
{
    open_text("a.s",
              "  .include \"kim.inc\"\nshow = $1F1F\n  .org $0200\ntop: lda $0280,x\n  jsr OUTCH\n"
              "  jsr $1E5A\n  sta PADD\n  ldy #$FA\n  sty $FB\n  bne top\n");
    assert_contains(explanation("lda"), "load A");
    assert_contains(explanation("lda"), "4 cycles here, or 5 if the index crosses");
    assert_contains(explanation("bne"), "or 3 if it branches");
    assert_contains(explanation("OUTCH"), "$1EA0: print A");
    assert_contains(explanation("$1E5A"), "GETCH");
    assert_contains(explanation("show"), "SCANDS");
    assert_contains(explanation("PADD"), "direction");
    assert_contains(explanation("$FB"), "address of the open cell");
    ck_assert_str_eq(explanation("$FA"), "$FA = 250 = %11111010");
    assert_contains(explanation("top"), "top is at $0200");
}

START_TEST(every_library_source_gives_the_library_s_bytes)
{
    for (const LibraryProgram *program = library_programs; program->name; program++) {
        ck_assert_msg(workspace_open_program(&workspace, program->name) || course_has(program),
                      "%s", program->name);
    }
    for (const LibraryBinary *binary = library_binaries; binary->name; binary++) {
        if (text_ends_nocase(binary->name, "monitor")) {
            continue;
        }
        char path[PATH_SIZE];
        built_in_path(built_in_source_of(binary->name), path);
        ck_assert_ptr_nonnull(workspace_find(&workspace, path));
        open_text(path, "");
        Image *image = memory_new(1, sizeof *image);
        library_image(binary, image);
        ck_assert_msg(listing.result->diagnostic_count == 0 &&
                          memcmp(image, &listing.result->image, sizeof *image) == 0,
                      "%s", path);
        free(image);
    }
}

START_TEST(needs_are_only_words_of_the_list)
{
    const Needs needs =
        needs_read("a.s", "Needs: keypad\r\n  ; needs: DAC , quit; timer irq, teletype.\r\n");
    ck_assert(needs.wanted[NEED_DAC] && needs.wanted[NEED_TELETYPE]);
    ck_assert(!needs.wanted[NEED_KEYPAD] && !needs.wanted[NEED_TIMER_IRQ] && !needs.stands_in_for);
    ck_assert_str_eq(needs_read("a.s", "; Needs: library link-send").stands_in_for->folder, "link");
}

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, the_cycles_are_those_that_the_processor_takes, 0, 2);
    tcase_add_test(tests, unsaved_text_and_its_includes_are_assembled);
    tcase_add_test(tests, a_slip_does_not_change_the_dialect);
    tcase_add_test(tests, a_large_source_keeps_its_dialect_until_it_is_run);
    tcase_add_test(tests, a_source_pasted_into_a_template_brings_its_own_dialect);
    tcase_add_test(tests, c_is_coloured_and_not_assembled);
    tcase_add_test(tests, words_are_explained);
    tcase_add_test(tests, every_library_source_gives_the_library_s_bytes);
    tcase_add_test(tests, needs_are_only_words_of_the_list);
}
