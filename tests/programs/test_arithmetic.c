/* The two programs whose every input can be tried, or whose faults show only now and then. */
#include <math.h>

#include "app/catalog.h"
#include "base/random.h"
#include "base/text.h"
#include "boards/kim/board.h"
#include "lab/lab.h"
#include "script/execute.h"
#include "session/session.h"
#include "support/support.h"

static Error error;

static Lab *lab_with(const char *commands)
{
    Lab *lab = session_create(&core_catalog, &(Options){.ram = KIM_RAM_1K}, &(Frontend){0}, &error);
    assert_ok(lab_execute(lab, commands, &error));
    return lab;
}

static unsigned from_bcd(uint8_t byte)
{
    return (byte >> 4) * 10 + (byte & 0x0F);
}

START_TEST(bin2dec_converts_every_byte_at_any_address)
{
    Lab *lab = lab_with("install bin2dec; poke 0300 20 80 03");
    memcpy(&lab->board->ram[0x0380], lab->board->ram, 0x40);
    memset(lab->board->ram, 0, 0x40);
    for (unsigned value = 0; value < 256; value++) {
        char commands[96];
        text_format(commands, sizeof commands, "poke F5 %02X; go 0300; until pc 0303", value);
        assert_ok(lab_execute(lab, commands, &error));
        const uint8_t *ram = lab->board->ram;
        const Mos6502 *cpu = &lab->board->cpu;
        ck_assert_uint_eq(ram[0xF4] * 100 + from_bcd(ram[0xF3]), value);
        ck_assert(cpu->x == value && cpu->y == 0 && ram[0xF5] == 0 && !(cpu->p & MOS6502_FLAG_D));
    }
    session_destroy(lab);
}
END_TEST

/* Half of the frequencies put the gate's end near a carry out of the low byte of the count. */
START_TEST(the_counter_is_right_to_10_hz_and_loses_no_carry)
{
    Lab *lab = lab_with("program counter; detach comparator; set generator shape=square amp=2; "
                        "wire gen pb3");
    Random random = {1};
    for (int round = 0; round < 400; round++) {
        double hz = round % 2
                        ? 20000 * random_unit(&random)
                        : 2560 * (1 + random_below(&random, 7)) + 6 * random_unit(&random) - 3;
        char commands[128];
        text_format(commands, sizeof commands,
                    "set generator freq=%f; wait %uus; go 0000; until pc show", hz,
                    random_below(&random, 1000));
        assert_ok(lab_execute(lab, commands, &error));
        const uint8_t *ram = lab->board->ram;
        double shown =
            from_bcd(ram[0xFB]) * 10000 + from_bcd(ram[0xFA]) * 100 + from_bcd(ram[0xF9]);
        ck_assert_msg(fabs(shown - hz) <= 10, "%f Hz reads %.0f", hz, shown);
    }
    session_destroy(lab);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_test(tests, bin2dec_converts_every_byte_at_any_address);
    tcase_add_test(tests, the_counter_is_right_to_10_hz_and_loses_no_carry);
}
