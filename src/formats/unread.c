/* A reader accounts for all of its input. Every reader of text gets its lines from here and hands
 * back what it did not take, and whatever of that looks like data gets a warning with its line. */
#include "formats/reader.h"
#include "formats/statement.h"
#include "formats/words.h"

/* Fewer would take in dates, part numbers and the monitor's prompts. */
enum { TELLTALE_BYTES = 4, TELLTALE_STORES = 3, TELLTALE_DIGITS = 12 };

enum { WIDEST_OPERATION_FIELD = 10 };

/* These keep the time for a long line in proportion to its length. */
enum { LONGEST_RUN = 24, MOST_SCRAPS = 6 };

typedef struct {
    size_t byte_count;
    bool is_decimal;
    Span rest;
} ByteRun;

static ByteRun byte_run(Span text)
{
    ByteRun run = {.is_decimal = true, .rest = text};
    while (run.byte_count < LONGEST_RUN) {
        const Span word = word_first(run.rest);
        const size_t size = word_is_like_byte(word) ? 1 : word_byte_count(word);
        if (size == 0 || (size > 1 && span_tally(word, SPAN_DIGITS) == 0)) {
            break;
        }
        run.byte_count += size;
        run.is_decimal &= span_tally(word, SPAN_DIGITS) == word.size;
        run.rest = word_after(run.rest);
    }
    return run;
}

static bool starts_with_address(Span text)
{
    const Span word = word_first(text);
    return word_is_like_address(word) && span_tally(word, SPAN_DIGITS) > 0;
}

/* "0207 20 A0 1E", "020A E8 INX" */
static bool starts_row(Span text)
{
    if (!starts_with_address(text) || text.at[0] == '$') {
        return false;
    }
    const Span data = word_after(text);
    const ByteRun run = byte_run(data);
    const bool has_single_bytes =
        word_is_like_byte(word_first(data)) && word_is_like_byte(word_first(word_after(data)));
    const bool has_remark_column =
        text.at[0] == '0' && run.rest.size > 0 && word_follows_wide_gap(text.at, run.rest.at);
    return (run.byte_count > 0 && (has_remark_column || statement_find(run.rest).size > 0)) ||
           (!run.is_decimal && (has_single_bytes || run.byte_count > TELLTALE_BYTES));
}

/* Any scraps of hex before an instruction: "020 0 8A  AGAIN  TXA", but not "1977 and later". */
static bool starts_broken_instruction(Span text)
{
    const char *start = text.at;
    const Span first = word_first(text);
    size_t count = 0;
    for (; count < MOST_SCRAPS; count++, text = word_after(text)) {
        const Span word = word_first(text);
        const size_t hex_count = span_tally(word, SPAN_HEX_DIGITS);
        if (hex_count == 0 || hex_count + 1 < word.size || statement_is_mnemonic(word) ||
            word.at[0] == '$') {
            break;
        }
    }
    const Span operation = word_first(statement_find(text));
    const size_t digit_count = span_tally(first, SPAN_DIGITS);
    const bool is_hex =
        span_count_in(first, "0.") > 0 || first.size >= 4 || digit_count < span_hex_run(first);
    return count > 0 && (digit_count > 0 || word_byte_count(first) > 0) && (is_hex || count > 1) &&
           statement_is_mnemonic(operation) &&
           (count > 1 || word_follows_wide_gap(start, operation.at));
}

/* "20 A0 1E E8", "E8 INX" */
static bool starts_bytes(Span text, bool starts_line)
{
    const ByteRun run = byte_run(text);
    if (!word_is_like_byte(word_first(text))) {
        return false;
    }
    return (run.byte_count >= TELLTALE_BYTES && (starts_line || !run.is_decimal)) ||
           (span_hex_run(text) == 2 &&
            statement_has_opcode(run.rest, (uint8_t)span_hex_value(span_first(text, 2))));
}

/* A line of hardly anything but digits, too many for a date or a prompt. */
static bool is_all_digits(Span line)
{
    line = span_trim(span_first(line, span_count_until(line, ";#")));
    const size_t hex_count = span_tally(line, SPAN_HEX_DIGITS);
    const size_t blank_count = span_tally(line, SPAN_BLANKS);
    const bool is_hex = hex_count > span_tally(line, SPAN_DIGITS) || span_char(line, 0) == '0';
    return hex_count + blank_count + 1 >= line.size && span_tally(line, SPAN_DIGITS) > 0 &&
           (hex_count > TELLTALE_DIGITS ||
            (starts_with_address(line) && is_hex && hex_count >= 8 && blank_count > 1));
}

/* "A9.42.60." */
static bool starts_stores(Span text)
{
    size_t count = 0;
    while (count < TELLTALE_STORES && span_char(text, 2) == '.' &&
           word_is_like_byte(span_first(text, 2))) {
        text = span_trim(span_after(text, 3));
        count++;
    }
    return count == TELLTALE_STORES;
}

/* ";030200A942600150", with any mark or none. */
static bool starts_record(Span text)
{
    const Span word = span_first(text, span_count_until(text, SPAN_BLANKS));
    const size_t hex_count = span_tally(word, SPAN_HEX_DIGITS);
    return hex_count >= TELLTALE_DIGITS && hex_count + 3 >= word.size &&
           span_tally(word, SPAN_DIGITS) > 0;
}

/* The open cell, and what was typed next: "17F8 02 0200". */
static bool is_monitor_prompt(Span line)
{
    const Span typed = word_after(word_after(line));
    return span_hex_run(line) == 4 && word_byte_count(word_first(word_after(line))) == 1 &&
           ((typed.size == 4 && span_hex_run(typed) == 4) ||
            (typed.size == 3 && typed.at[2] == '.'));
}

/* From where `unread` looks like data; empty if it does nowhere. Numbers are at home in a remark
 * and among the operands of a statement, so there only what is like a whole row counts. */
static Span find_data(Span line, Span unread)
{
    if (is_monitor_prompt(unread)) {
        return span_first(unread, 0);
    }
    if (starts_record(unread) || is_all_digits(unread)) {
        return unread;
    }
    if (unread.size == line.size && word_starts_remark(line)) {
        return span_first(line, 0);
    }
    bool is_remark = false;
    bool is_operand = false;
    for (Span text = word_skip_separators(unread); text.size > 0;) {
        const bool starts_line = text.at == line.at;
        /* A row's source may start with a label such as AD. */
        const bool is_label = !starts_line && text.at == unread.at &&
                              span_count_in(text, SPAN_LETTERS) > 0 &&
                              statement_is_mnemonic(word_first(word_after(text)));
        const bool starts_column =
            starts_line || (!is_label && word_follows_wide_gap(line.at, text.at));
        if (!is_operand &&
            (starts_row(text) || (starts_column && starts_broken_instruction(text)) ||
             (!is_remark && (starts_bytes(text, starts_line) || starts_stores(text))))) {
            return text;
        }
        const Span word = word_first(text);
        text = word.size > 0 ? word_after(text) : word_skip_separators(span_after(text, 1));
        const bool is_operation = statement_is_operation(word);
        is_operand = is_operation && !is_remark && !starts_row(text) &&
                     text.at - word.at <= WIDEST_OPERATION_FIELD;
        is_remark |= is_operation || word.size == 0 || span_starts(word, "//");
    }
    return span_first(unread, 0);
}

void reader_pass_over(Reader *reader, Span unread)
{
    const Span data = find_data(reader->line_text, unread);
    if (data.size > 0) {
        reader_warn(reader, "\"%.*s\" looks like data, but is not loaded", SPAN_QUOTE(data));
    }
}

bool reader_read_lines(Reader *reader, Span text, LineReader *read_line, void *context)
{
    for (Span line; span_next_line(&text, &line);) {
        reader->line++;
        reader->line_text = line;
        reader->following = text;
        Span unread = line;
        if (!read_line(context, &unread)) {
            return false;
        }
        reader_pass_over(reader, unread);
    }
    return true;
}
