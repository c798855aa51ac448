#include "lab/misfits.h"

#include "board/monitor.h"

/* What every 65C02 adds. Rockwell's bit instructions are left out, since programs for the 6502
 * use the same opcodes on purpose, as LAX, SAX and their like. */
static const struct {
    uint8_t opcode;
    const char *mnemonic;
} cmos_instructions[] = {
    {0x04, "TSB"}, {0x0C, "TSB"}, {0x12, "ORA"}, {0x14, "TRB"}, {0x1A, "INC"}, {0x1C, "TRB"},
    {0x32, "AND"}, {0x34, "BIT"}, {0x3A, "DEC"}, {0x3C, "BIT"}, {0x52, "EOR"}, {0x5A, "PHY"},
    {0x64, "STZ"}, {0x72, "ADC"}, {0x74, "STZ"}, {0x7A, "PLY"}, {0x7C, "JMP"}, {0x80, "BRA"},
    {0x89, "BIT"}, {0x92, "STA"}, {0x9C, "STZ"}, {0x9E, "STZ"}, {0xB2, "LDA"}, {0xD2, "CMP"},
    {0xDA, "PHX"}, {0xF2, "SBC"}, {0xFA, "PLX"},
};

static void note_undocumented(void *context, uint16_t address, uint8_t opcode)
{
    Lab *lab = context;
    const char *mnemonic = NULL;
    for (size_t i = 0; i < COUNT_OF(cmos_instructions); i++) {
        if (cmos_instructions[i].opcode == opcode) {
            mnemonic = cmos_instructions[i].mnemonic;
        } else if (lab->board->watch.told.opcodes[cmos_instructions[i].opcode]) {
            return; /* One notice is enough for a program. */
        }
    }
    if (mnemonic && !lab->sim.replaying) {
        lab_notify(lab, NOTICE_WARNING,
                   "%02X at %04X is a 65C02 instruction (%s), which the %s's 6502 does not "
                   "have; build the program for the 6502",
                   opcode, address, mnemonic, lab->board->ops->title);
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

void misfits_watch(Lab *lab)
{
    lab->board->watch = (MisfitWatch){note_undocumented, note_rom_entry, .context = lab};
}
