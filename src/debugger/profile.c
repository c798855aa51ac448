#include "debugger/profile.h"

#include <stdlib.h>
#include <string.h>

#include "base/memory.h"
#include "base/sort.h"
#include "base/text.h"
#include "lab/names.h"

enum { ADDRESS_COUNT = 0x10000 };

void profile_start(Profile *profile)
{
    profile_free(profile);
    *profile = (Profile){.on = true,
                         .counts = memory_new(ADDRESS_COUNT, sizeof *profile->counts),
                         .line_cycles = memory_new(ADDRESS_COUNT, sizeof *profile->line_cycles)};
}

void profile_add(Profile *profile, const Instruction *instruction, const Mos6502 *cpu,
                 const SourceMap *lines)
{
    const bool is_ordinary = instruction->kind == INSTRUCTION_ORDINARY;
    const uint16_t address = is_ordinary ? instruction->address : cpu->pc;
    ProfileCount *count = &profile->counts[address];
    count->runs += is_ordinary;
    count->cycles += cpu->cycle - instruction->cycle;
    profile->total_cycles += cpu->cycle - instruction->cycle;
    if (source_map_at(lines, address)) {
        profile->caller = address;
        profile->has_caller = is_ordinary && instruction_calls(instruction);
    }
    profile->line_cycles[profile->has_caller ? profile->caller : address] +=
        cpu->cycle - instruction->cycle;
}

static bool is_operand(const Profile *profile, const Lab *lab, uint16_t address)
{
    bool found = false;
    for (unsigned offset = 1; offset < MOS6502_MAX_INSTRUCTION_BYTES && offset <= address;
         offset++) {
        const Instruction instruction =
            instruction_at(lab_board((Lab *)lab), (uint16_t)(address - offset));
        found = found || (profile->counts[instruction.address].runs > 0 &&
                          instruction_length(&instruction) > offset);
    }
    return found && profile->counts[address].runs == 0;
}

ProfileCount profile_of_line(const Profile *profile, const SourceLine *line)
{
    ProfileCount count = {.runs = profile->counts ? profile->counts[line->address].runs : 0};
    for (uint32_t i = 0; profile->counts && i < line->size; i++) {
        count.cycles += profile->line_cycles[line->address + i];
    }
    return count;
}

static ProfileRow row_for_line(const SourceMap *map, const SourceLine *line)
{
    ProfileRow row = {.address = line->address};
    Buffer text = {0};
    source_map_describe(map, line, true, &text);
    text_copy(row.name, sizeof row.name, buffer_text(&text));
    buffer_free(&text);
    return row;
}

static ProfileRow row_for(const Profile *profile, const Lab *lab, uint16_t address,
                          ProfileOrder order)
{
    const SourceLine *line = source_map_at(lab_sources(lab), address);
    if (order == PROFILE_BY_LINE && line) {
        return row_for_line(lab_sources(lab), line);
    }
    ProfileRow row = {.address = address};
    uint16_t start = 0;
    const char *name = names_near(lab, address, &start);
    /* Code that changes itself has names for its operands, and those begin no routine. */
    while (name && is_operand(profile, lab, start)) {
        name = names_near(lab, (uint16_t)(start - 1), &start);
    }
    if (order != PROFILE_BY_ADDRESS) {
        row.address = name ? start : address & 0xFF00;
        text_format(row.name, sizeof row.name, "(page %02X)", address >> 8);
    }
    if (name && start != row.address) {
        text_format(row.name, sizeof row.name, "%s+%X", name, (unsigned)(address - start));
    } else if (name) {
        text_copy(row.name, sizeof row.name, name);
    }
    return row;
}

static int compare_rows(const void *first, const void *second)
{
    const ProfileRow *a = first;
    const ProfileRow *b = second;
    if (a->count.cycles != b->count.cycles) {
        return a->count.cycles > b->count.cycles ? -1 : 1;
    }
    return a->address - b->address;
}

/* A line of C can have code in several places. Returns how many rows are left. */
static size_t join_rows_of_one_line(const SourceMap *map, ProfileRow *rows, size_t count)
{
    size_t kept = 0;
    for (size_t i = 0; i < count; i++) {
        const SourceLine *line = source_map_at(map, rows[i].address);
        size_t at = line ? 0 : kept;
        for (; at < kept; at++) {
            const SourceLine *other = source_map_at(map, rows[at].address);
            if (other && other->file == line->file && other->line == line->line) {
                break;
            }
        }
        if (at < kept) {
            rows[at].count.cycles += rows[i].count.cycles;
        } else {
            rows[kept++] = rows[i];
        }
    }
    return kept;
}

size_t profile_top(const Profile *profile, const Lab *lab, ProfileOrder order, ProfileRow *rows,
                   size_t most)
{
    ProfileRow *all = NULL;
    size_t count = 0;
    size_t capacity = 0;
    for (size_t address = 0; profile->counts && address < ADDRESS_COUNT; address++) {
        const Cycle cycles = order == PROFILE_BY_LINE ? profile->line_cycles[address]
                                                      : profile->counts[address].cycles;
        if (cycles == 0) {
            continue;
        }
        ProfileRow row = row_for(profile, lab, (uint16_t)address, order);
        if (count == 0 || all[count - 1].address != row.address ||
            strcmp(all[count - 1].name, row.name) != 0) {
            row.count.runs = profile->counts[row.address].runs;
            all = memory_grow(all, &capacity, count + 1, sizeof *all);
            all[count++] = row;
        }
        all[count - 1].count.cycles += cycles;
    }
    if (all) {
        count =
            order == PROFILE_BY_LINE ? join_rows_of_one_line(lab_sources(lab), all, count) : count;
        sort_stable(all, count, sizeof *all, compare_rows);
        memcpy(rows, all, MIN(count, most) * sizeof *rows);
    }
    free(all);
    return MIN(count, most);
}

void profile_free(Profile *profile)
{
    free(profile->counts);
    free(profile->line_cycles);
    coverage_free(&profile->counted);
    *profile = (Profile){0};
}
