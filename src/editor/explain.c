#include "editor/explain.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#include "base/text.h"
#include "editor/c_highlight.h"
#include "editor/cycles.h"
#include "editor/mnemonic_help.h"

size_t explain_tokens(const Listing *listing, const OpenFile *file, size_t line,
                      AsmToken tokens[LINE_TOKEN_LIMIT])
{
    const Lines *lines = &file->document.lines;
    if (text_ends_nocase(file->path, ".c") || text_ends_nocase(file->path, ".h")) {
        return c_highlight(lines_at(lines, lines->starts[line]), tokens, LINE_TOKEN_LIMIT);
    }
    const bool is_listed = listing->file == file && !text_ends_nocase(file->path, ".cfg");
    if (!is_listed && !assemble_is_source(file->path) && !text_ends_nocase(file->path, ".inc")) {
        return 0;
    }
    return asm_highlight(is_listed ? listing->result->dialect : ASM_DIALECT_CA65,
                         lines_at(lines, lines->starts[line]), tokens, LINE_TOKEN_LIMIT);
}

bool explain_find_word(const Listing *listing, const OpenFile *file, size_t at, SourceWord *word)
{
    const Lines *lines = &file->document.lines;
    const size_t line = lines_find(lines, at);
    AsmToken tokens[LINE_TOKEN_LIMIT];
    for (size_t i = explain_tokens(listing, file, line, tokens); i-- > 0;) {
        const size_t start = lines->starts[line] + tokens[i].start;
        if (at >= start && at < start + tokens[i].size) {
            *word = (SourceWord){.kind = tokens[i].kind, .range = {start, start + tokens[i].size}};
            text_copy(word->text, MIN(tokens[i].size + 1, WORD_SIZE), lines_at(lines, start));
            return true;
        }
    }
    return false;
}

static void explain_mnemonic(const Listing *listing, LineNote note, const char *mnemonic,
                             Buffer *text)
{
    const MnemonicHelp *help = mnemonic_help(mnemonic);
    if (!help) {
        return;
    }
    buffer_printf(text, "%s: %s\n%s\n%s%s.", help->mnemonic, help->title, help->effect,
                  help->flags[0] ? "Changes " : "Changes no flag", help->flags);
    const CycleRange cycles =
        note.code ? cycles_of_line(listing->result, note.code) : (CycleRange){0};
    if (cycles.least > 0) {
        buffer_printf(text, " Takes %u cycles here", cycles.least);
        if (cycles.most > cycles.least) {
            buffer_printf(text, ", or %u if %s", cycles.most,
                          help->mnemonic[0] == 'B' ? "it branches" : "the index crosses a page");
        }
        buffer_append_byte(text, '.');
    }
}

/* A line of kim.inc: `NAME := $1234 ; comment`. */
typedef struct {
    char name[WORD_SIZE];
    char comment[WORD_SIZE];
    long address;
} BoardName;

static bool next_board_name(const char **rest, BoardName *entry)
{
    while (**rest) {
        char line[2 * WORD_SIZE];
        const size_t size = strcspn(*rest, "\n");
        text_copy(line, MIN(size + 1, sizeof line), *rest);
        *rest += size + ((*rest)[size] == '\n');
        const char *value = strstr(line, ":= $");
        const char *comment = strstr(line, "; ");
        if (value && comment > value) {
            text_copy(entry->name, MIN(strcspn(line, " ") + 1, WORD_SIZE), line);
            text_copy(entry->comment, WORD_SIZE, comment + strlen("; "));
            entry->address = strtol(value + strlen(":= $"), NULL, 16);
            return true;
        }
    }
    return false;
}

static bool leans_on_the_one_before(const BoardName *entry)
{
    return text_starts_nocase(entry->comment, "and ") ||
           text_starts_nocase(entry->comment, "its ") || strstr(entry->comment, "the same");
}

/* By name if that is not NULL, and otherwise by address. */
static bool explain_board_name(const char *names_file, const char *name, int64_t address,
                               Buffer *text)
{
    const size_t size_before = text->size;
    BoardName entry = {0};
    BoardName leader = {0};
    for (const char *rest = library_find_text("include", names_file)->text;
         next_board_name(&rest, &entry);) {
        const bool leans = leans_on_the_one_before(&entry);
        if ((!name || text_equal_nocase(entry.name, name)) &&
            (address < 0 || entry.address == address)) {
            if (leans) {
                buffer_printf(text, "%s%s, $%04lX: %s", text->size > 0 ? "\n" : "", leader.name,
                              leader.address, leader.comment);
            }
            buffer_printf(text, "%s%s, $%04lX: %s", text->size > 0 ? "\n" : "", entry.name,
                          entry.address, entry.comment);
        }
        leader = leans ? leader : entry;
    }
    return text->size > size_before;
}

static void append_value(int64_t value, Buffer *text)
{
    if (value >= 0) {
        buffer_printf(text, "$%0*" PRIX64 " = ", value > UINT8_MAX ? 4 : 2, (uint64_t)value);
    }
    buffer_printf(text, "%" PRId64, value);
    if (value >= 0 && value <= UINT8_MAX) {
        buffer_append_text(text, " = %");
        for (int bit = 7; bit >= 0; bit--) {
            buffer_append_byte(text, value >> bit & 1 ? '1' : '0');
        }
    }
}

static void explain_name(const Listing *listing, const char *name, size_t line, bool is_immediate,
                         const char *names_file, Buffer *text)
{
    const AsmSymbol *symbol = listing_find_symbol(listing, name, line);
    if (explain_board_name(names_file, name, symbol ? symbol->value : -1, text) || !symbol) {
        return;
    }
    if (symbol->is_label) {
        buffer_printf(text, "%s is at $%04" PRIX64, name, (uint64_t)symbol->value);
    } else {
        buffer_printf(text, "%s = ", name);
        append_value(symbol->value, text);
    }
    buffer_printf(text, "\nCtrl+click goes to %s:%" PRIu32,
                  path_name(listing->result->files[symbol->place.file]), symbol->place.line);
    if (!is_immediate && symbol->value >= 0) {
        explain_board_name(names_file, NULL, symbol->value, text);
    }
}

static void explain_number(const char *number, bool is_address, const char *names_file,
                           Buffer *text)
{
    const int base = number[0] == '$' ? 16 : number[0] == '%' ? 2 : 10;
    const char *digits = number + (base != 10);
    char *end;
    const int64_t value = strtoll(digits, &end, base);
    /* What a bare number with a leading zero means depends on the dialect. */
    if (end == digits || *end || (number[0] == '0' && number[1])) {
        return;
    }
    if (!is_address || !explain_board_name(names_file, NULL, value, text)) {
        append_value(value, text);
    }
}

void explain_word(const Listing *listing, const OpenFile *file, const SourceWord *word,
                  const char *names_file, Buffer *text)
{
    const Lines *lines = &file->document.lines;
    const size_t line = lines_find(lines, word->range.start);
    const LineNote note = listing_note(listing, file, line);
    const size_t start = lines->starts[line];
    const bool is_immediate = memchr(lines_at(lines, start), '#', word->range.start - start);
    const bool is_data = note.code && !note.code->is_instruction;
    if (word->kind == ASM_TOKEN_MNEMONIC) {
        explain_mnemonic(listing, note, word->text, text);
    } else if (word->kind == ASM_TOKEN_NAME || word->kind == ASM_TOKEN_LABEL) {
        explain_name(listing, word->text, line, is_immediate, names_file, text);
    } else if (word->kind == ASM_TOKEN_NUMBER) {
        explain_number(word->text, !is_immediate && !is_data, names_file, text);
    }
}

const char *explain_origin(const Listing *listing, const OpenFile *file, const SourceWord *word,
                           size_t *line)
{
    if (listing->file != file) {
        return NULL;
    }
    const AsmResult *result = listing->result;
    if (word->kind == ASM_TOKEN_STRING) {
        char name[WORD_SIZE];
        text_copy(name, MAX(strlen(word->text), 2) - 1, word->text + 1);
        *line = 0;
        for (size_t i = 0; i < result->file_count; i++) {
            if (text_equal_nocase(path_name(result->files[i]), path_name(name))) {
                return result->files[i];
            }
        }
        return NULL;
    }
    const AsmSymbol *symbol = listing_find_symbol(
        listing, word->text, lines_find(&file->document.lines, word->range.start));
    *line = symbol ? symbol->place.line : 0;
    return symbol ? result->files[symbol->place.file] : NULL;
}
