/* What we write goes in by the board's own ways, as it would on a real KIM-1. */
#include <stdlib.h>

#include "boards/kim/board.h"
#include "files/checks.h"
#include "formats/sample.h"
#include "tape/record.h"

static void assert_ram_holds(const Lab *lab, const Image *image)
{
    for (ImageBlock block = {0}; image_next_block(image, &block);) {
        ck_assert_mem_eq(lab->board->ram + block.address, image->bytes + block.address, block.size);
    }
}

/* With more than 255 records, the end record's sum differs from its count. */
START_TEST(paper_tape_goes_through_l)
{
    Random random = {1};
    Image *image = sample_block(&random, 0x2000, 260 * 24 + 5);
    Error error;
    assert_ok(format_write_file("ours.ptp", image, FORMAT_DEFAULT_ID, &error));
    Attendant attendant = {0};
    Lab *lab = attended_lab(&attendant, KIM_RAM_FULL);
    const char *paper = result_of(lab, "tty 4800; type L; paste ours.ptp; wait 100ms; transcript");
    /* Only a load that succeeds opens the cell that the record count names. */
    assert_contains(paper, "KIM\n0105 00");
    assert_ram_holds(lab, image);
    attended_lab_destroy(lab);
    free(image);
}
END_TEST

START_TEST(audio_goes_through_the_tape_loader)
{
    Random random = {(uint64_t)_i};
    Image *image = sample_block(&random, 0x02E0, 64);
    Error error;
    assert_ok(format_write_file("in.ptp", image, FORMAT_DEFAULT_ID, &error));
    ck_assert_int_eq(
        shell("kimlab convert in.ptp ours.wav --id 3C --tape %s", tape_formats[_i].name).status, 0);
    Attendant attendant = {0};
    Lab *lab = attended_lab(&attendant, KIM_RAM_1K);
    result_of(lab, "tape insert ours.wav; poke 17F9 3C; go 1873; tape play; until display \"0000 "
                   "00\" within 30s");
    assert_ram_holds(lab, image);
    attended_lab_destroy(lab);
    free(image);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_test(tests, paper_tape_goes_through_l);
    tcase_add_loop_test(tests, audio_goes_through_the_tape_loader, TAPE_STANDARD, TAPE_HYPER + 1);
}
