#include "lab/misfits.h"

#include "board/memory.h"
#include "board/monitor.h"

/* What every 65C02 adds. Rockwell's and WDC's instructions are left out, since programs for the
 * 6502 use the same opcodes on purpose, as LAX, SAX and their like. */
static bool is_cmos_only(uint8_t opcode)
{
    return !mos6502_opcode(opcode)->documented &&
           mos65xx_opcode(MOS65XX_65C02, opcode)->documented && (opcode & 0x03) != 0x03;
}

static void note_undocumented(void *context, uint16_t address, uint8_t opcode)
{
    Lab *lab = context;
    const Board *board = lab->board;
    const bool is_cmos = board->processor == MOS65XX_65C02;
    for (unsigned other = 0; other < COUNT_OF(board->watch.told.opcodes); other++) {
        if (other != opcode && board->watch.told.opcodes[other] &&
            (is_cmos || is_cmos_only((uint8_t)other))) {
            return; /* One notice is enough for a program. */
        }
    }
    if (lab->sim.replaying) {
        return;
    }
    if (is_cmos) {
        lab_notify(
            lab, NOTICE_WARNING,
            "%02X at %04X does nothing on the 65C02; the 6502 runs it as the undocumented %s",
            opcode, address, mos6502_opcode(opcode)->mnemonic);
    } else if (is_cmos_only(opcode)) {
        lab_notify(lab, NOTICE_WARNING,
                   "%02X at %04X is a 65C02 instruction (%s), which the %s's 6502 does not "
                   "have; build the program for the 6502, or use --cpu 65c02",
                   opcode, address, mos65xx_opcode(MOS65XX_65C02, opcode)->mnemonic,
                   board->ops->title);
    }
}

/* The entry points are the addresses that the board's include file names. */
static void note_rom_entry(void *context, uint16_t from, uint16_t to)
{
    Lab *lab = context;
    if (!symbols_name(&lab_main_names(lab)->standard, to) && !lab->sim.replaying &&
        monitor_is_ours(lab->board)) {
        lab_notify(lab, NOTICE_WARNING,
                   "the program jumps from %04X to %04X, which is no entry point of kimlab's "
                   "monitor; it may need the original ROM, given with --rom",
                   from, to);
    }
}

static void note_missing(void *context, MissingPart part)
{
    static const struct {
        const char *what, *remedy;
    } parts[MISSING_PART_COUNT] = {
        [MISSING_USER_CHIP] = {"the ports or the timer at 1700",
                               "'attach riot base=1700' fits its second RIOT card"},
        [MISSING_CASSETTE] = {"the cassette circuit", "'setup kim' brings back the KIM-1"},
    };
    Lab *lab = context;
    if (!lab->sim.replaying) {
        lab_notify(lab, NOTICE_WARNING, "the program uses %s, which the %s does not have; %s",
                   parts[part].what, board_title(lab->board), parts[part].remedy);
    }
}

void misfits_watch(Lab *lab)
{
    lab->board->watch =
        (MisfitWatch){note_undocumented, note_rom_entry, note_missing, .context = lab};
}
