#include "instruments/teletype/upload/loader.h"

#include "instruments/teletype/upload/dialogue.h"

/* No line end goes with a record: after an error the monitor would obey it, while it takes digits
 * and the semicolon only into its input buffer. */
#define END_RECORD ";0000000000"

enum {
    HEAD_CHARACTERS = 7,
    LONGEST_RECORD_CHARACTERS = HEAD_CHARACTERS + 2 * LOADER_ROW_BYTES + 4,
    SILENCES_OF_A_DEAD_LINE = 5,
};

bool loader_next_record(const Image *image, ImageBlock *record)
{
    if (!image_next_row(image, LOADER_ROW_BYTES, record)) {
        return false;
    }
    record->size = MIN(record->size, LOADER_ROW_BYTES - record->address % LOADER_ROW_BYTES);
    return true;
}

void loader_rows_at_risk(ImageBlock record, uint16_t rows[LOADER_RISKS])
{
    static const uint16_t digits_kept[LOADER_RISKS] = {0x0000, 0xF000, 0xFF00, 0xFFF0};
    for (size_t i = 0; i < LOADER_RISKS; i++) {
        rows[i] = (uint16_t)(record.address & digits_kept[i]);
    }
}

/* Zeroes harm nothing between records or at the prompt either. True once the prompt has come. */
static bool fill_record(Line *line)
{
    unsigned silences = 0;
    for (unsigned echoes = 0; echoes < LONGEST_RECORD_CHARACTERS;) {
        const int answer = line_exchange(line, '0');
        if (answer != LINE_SILENT && answer != '0' && dialogue_await_prompt(line)) {
            return true;
        }
        silences = answer == LINE_SILENT ? silences + 1 : 0;
        echoes += answer != LINE_SILENT;
        if (silences == SILENCES_OF_A_DEAD_LINE) {
            break;
        }
    }
    return false;
}

static LoaderResult recover(Loader *loader)
{
    Line *line = loader->line;
    loader->is_loading = false;
    for (unsigned try = 0; try < DIALOGUE_TRIES && !line->is_gone; try++) {
        const size_t heard = line->heard_count;
        line_skip_output(line);
        /* A RUBOUT must not land in a record, so it follows only a whole end record. */
        if ((fill_record(line) || line_type(line, END_RECORD)) && dialogue_ask_for_prompt(line)) {
            return LOADER_SPOILED;
        }
        if (line->heard_count == heard) {
            break;
        }
    }
    return LOADER_STUCK;
}

static void spell_record(const Image *image, ImageBlock record, Buffer *text)
{
    uint32_t sum = record.size + (record.address >> 8) + (record.address & 0xFF);
    buffer_printf(text, ";%02X%04X", record.size, record.address);
    for (uint32_t at = record.address; at <= image_block_last(record); at++) {
        buffer_printf(text, "%02X", image->bytes[at]);
        sum += image->bytes[at];
    }
    buffer_printf(text, "%04X", sum);
}

static LoaderResult type_record(Loader *loader, const char *text)
{
    for (size_t i = 0; text[i]; i++) {
        const int echo = line_exchange(loader->line, text[i]);
        if (echo == text[i]) {
            continue;
        }
        /* What is no echo may be the monitor's complaint of the record before. */
        if (i > 0 && i < HEAD_CHARACTERS && echo != LINE_SILENT &&
            !dialogue_await_prompt(loader->line)) {
            return LOADER_STRAYED;
        }
        return recover(loader);
    }
    return LOADER_SENT;
}

LoaderResult loader_send(Loader *loader, const Image *image, ImageBlock record)
{
    if (!loader->is_loading && !line_type(loader->line, "L")) {
        return recover(loader);
    }
    loader->is_loading = true;
    Buffer text = {0};
    spell_record(image, record, &text);
    const LoaderResult result = type_record(loader, buffer_text(&text));
    buffer_free(&text);
    return result;
}

LoaderResult loader_finish(Loader *loader)
{
    const bool has_ended = !loader->is_loading || (line_type(loader->line, END_RECORD) &&
                                                   dialogue_await_prompt(loader->line));
    loader->is_loading = false;
    return has_ended ? LOADER_SENT : recover(loader);
}
