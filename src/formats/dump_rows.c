#include "formats/dump_rows.h"

#include "base/macros.h"
#include "base/sort.h"

enum { SUSPICIOUS_GAP = 16 }; /* In a listing, a wider one is more often meant than not. */

typedef struct {
    Reader *reader;
    const DumpRow *rows;
    size_t count;
    size_t line_pitch; /* 2 if the text is double-spaced. */
    bool are_in_columns;
} Rows;

static uint32_t end_of(const DumpRow *row)
{
    return row->block.address + row->block.size;
}

static bool is_hole(const Rows *rows, uint32_t address)
{
    return address < IMAGE_SIZE && !rows->reader->file->image.present[address];
}

/* Whether nothing on the page says that a new part begins after row `index`. */
static bool has_neighbour(const Rows *rows, size_t index)
{
    if (index + 1 >= rows->count) {
        return false;
    }
    const DumpRow *row = &rows->rows[index];
    const DumpRow *next = row + 1;
    return !next->follows_origin && !next->follows_title && next->line >= row->line &&
           next->line - row->line <= rows->line_pitch + next->doubtful_line_count;
}

static bool check_order(const Rows *rows, size_t index)
{
    const DumpRow *row = &rows->rows[index];
    const DumpRow *next = row + 1;
    const uint32_t address = next->block.address;
    rows->reader->line = next->line;
    if (address >= row->block.address && address < end_of(row)) {
        return READER_FAIL(rows->reader,
                           "this row starts at %04X, but the one in line %zu runs to %04X; correct "
                           "the address, or take out the extra byte",
                           address, row->line, end_of(row) - 1);
    }
    if (address != end_of(row) && has_neighbour(rows, index + 1) && is_hole(rows, end_of(row)) &&
        next[1].block.address == end_of(row) + next->block.size) {
        return READER_FAIL(rows->reader,
                           "this row starts at %04X, but the rows around it leave room for it at "
                           "%04X; correct the address",
                           address, end_of(row));
    }
    return true;
}

static bool differ_by_8_for_b(uint32_t a, uint32_t b)
{
    for (unsigned shift = 0; shift < 16; shift += 4) {
        const uint32_t digit = a >> shift & 0xF;
        if ((a ^ b) == 3U << shift && (digit == 0x8 || digit == 0xB)) {
            return true;
        }
    }
    return false;
}

static bool is_gap_suspicious(const Rows *rows, size_t index)
{
    const DumpRow *row = &rows->rows[index];
    const DumpRow *next = row + 1;
    const uint32_t address = next->block.address;
    if (differ_by_8_for_b(address, end_of(row))) {
        return true;
    }
    if (address < end_of(row)) {
        return false;
    }
    const uint32_t gap = address - end_of(row);
    if (row->has_statement || next->has_statement) {
        return row->statement.is_fill || (gap <= SUSPICIOUS_GAP && address % SUSPICIOUS_GAP != 0);
    }
    const uint32_t step = address - row->block.address;
    const uint32_t size_before =
        index > 0 && end_of(row - 1) == row->block.address ? row[-1].block.size : 0;
    return (row->block.size >= FULL_ROW_BYTES && gap <= row->block.size) ||
           (step >= FULL_ROW_BYTES && (step == size_before || step == next->block.size)) ||
           (gap <= 2 && address % FULL_ROW_BYTES != 0);
}

/* Room for exactly one row, where a page ends. */
static bool is_row_lost_at_title(const Rows *rows, size_t index)
{
    const DumpRow *row = &rows->rows[index];
    const uint32_t size = row->block.size;
    return row[1].follows_title && !row[1].follows_origin && size >= FULL_ROW_BYTES && index > 0 &&
           row[-1].block.size == size && row[1].block.address == end_of(row) + size;
}

static void check_gap(const Rows *rows, size_t index)
{
    Reader *reader = rows->reader;
    const DumpRow *row = &rows->rows[index];
    const DumpRow *next = row + 1;
    const bool is_last = index + 1 == rows->count;
    reader->line = row->line;
    for (size_t i = row->block.size; i < row->statement.size; i++) {
        if (row->statement.is_instruction || is_hole(rows, row->block.address + (uint32_t)i)) {
            reader_warn(reader,
                        "this row's source makes %zu bytes, but the one for %04zX is missing",
                        row->statement.size, row->block.address + i);
            return;
        }
    }
    if (is_last || next->block.address == end_of(row)) {
        return;
    }
    /* A column goes on at the top of the next, whatever lies between. */
    const bool is_near =
        has_neighbour(rows, index) ||
        (rows->are_in_columns && next->block.address - end_of(row) < FULL_ROW_BYTES);
    const bool is_open = is_hole(rows, end_of(row));
    if (is_open &&
        (is_row_lost_at_title(rows, index) || (row->statement.runs_on && !next->follows_origin) ||
         (is_near && is_gap_suspicious(rows, index)))) {
        if (row->has_statement) {
            reader_warn(reader,
                        "this row ends at %04X, but the one in line %zu starts at %04X; is "
                        "something missing or mistyped?",
                        end_of(row) - 1, next->line, next->block.address);
        } else {
            reader->line = next->line;
            reader_warn(reader,
                        "this row starts at %04X, but the one in line %zu ends at %04X; is "
                        "something missing or mistyped?",
                        next->block.address, row->line, end_of(row) - 1);
        }
    }
}

static int by_address(const void *left, const void *right)
{
    const DumpRow *a = left;
    const DumpRow *b = right;
    return a->block.address != b->block.address ? (a->block.address > b->block.address ? 1 : -1)
                                                : (a->line > b->line) - (a->line < b->line);
}

static size_t line_pitch(const DumpRow *rows, size_t count)
{
    size_t pitch = SIZE_MAX;
    for (size_t i = 1; i < count; i++) {
        if (rows[i].block.address == end_of(&rows[i - 1]) && rows[i].line > rows[i - 1].line) {
            pitch = MIN(pitch, rows[i].line - rows[i - 1].line);
        }
    }
    return pitch == SIZE_MAX ? 1 : pitch;
}

bool dump_rows_check(Reader *reader, DumpRow *rows, size_t count, bool are_in_columns)
{
    if (are_in_columns && count > 0) {
        sort_stable(rows, count, sizeof *rows, by_address);
    }
    const Rows all = {reader, rows, count, line_pitch(rows, count), are_in_columns};
    for (size_t i = 0; i < count; i++) {
        if (has_neighbour(&all, i) && !check_order(&all, i)) {
            return false;
        }
        check_gap(&all, i);
    }
    return true;
}
