#include "files/cc65_output.h"

#include <stdlib.h>
#include <string.h>

#include "base/text.h"
#include "formats/span.h"

/* A listing's line is "000200r 1  A9 rr xx     source". The r marks an address or a byte that is
 * left to the linker, and xx a byte that is only reserved. */
enum { ADDRESS_DIGITS = 6, FIRST_CELL_COLUMN = 11, CELL_WIDTH = 3, CELLS_PER_LINE = 4 };

typedef struct {
    uint32_t address;
    bool is_absolute;
    Span cells;
    size_t cell_count;
} ListingLine;

static Span span_of(const Buffer *buffer)
{
    return (Span){buffer_text(buffer), buffer->size};
}

/* What follows `key` in the line; NULL if it is not there. */
static const char *field(Span line, const char *key)
{
    const size_t size = strlen(key);
    for (size_t at = 0; at + size <= line.size; at++) {
        if (memcmp(line.at + at, key, size) == 0) {
            return line.at + at + size;
        }
    }
    return NULL;
}

bool cc65_ask_for_load_addresses(const Buffer *config, Buffer *asking)
{
    static const char name_characters[] = SPAN_LETTERS SPAN_DIGITS "_";
    bool is_asked = false;
    bool has_run = false;
    bool has_define = false;
    char before = '\0';
    for (Span text = span_of(config); text.size > 0;) {
        const size_t name_size = span_count_in(text, name_characters);
        const Span token =
            span_first(text, text.at[0] == '#' ? span_count_until(text, "\n") : MAX(name_size, 1));
        text = span_after(text, token.size);
        char name[sizeof "define" + 1];
        text_format(name, sizeof name, "%.*s", (int)name_size, token.at);
        const bool is_attribute = before != '=' && span_char(span_trim(text), 0) != ':';
        has_run |= is_attribute && text_equal_nocase(name, "run");
        has_define |= is_attribute && text_equal_nocase(name, "define");
        if (token.at[0] == ';') {
            buffer_append_text(asking, has_run && !has_define ? " define = yes" : "");
            is_asked |= has_run;
            has_run = has_define = false;
        }
        const bool declines =
            has_define && (text_equal_nocase(name, "no") || text_equal_nocase(name, "false"));
        buffer_append(asking, declines ? "yes" : token.at, declines ? strlen("yes") : token.size);
        before = span_count_in(token, SPAN_BLANKS "\r\n#") > 0 ? before : token.at[0];
    }
    return is_asked;
}

/* From the label "al 002010 .__DATA_LOAD__", if there is one. */
static size_t load_address(Span segment, const Buffer *labels, size_t run_address)
{
    const char *name = field(segment, ",name=\"");
    Buffer label = {0};
    buffer_printf(&label, " .__%.*s_LOAD__", name ? (int)strcspn(name, "\"") : 0, name ? name : "");
    const char *found = strstr(buffer_text(labels), buffer_text(&label));
    buffer_free(&label);
    return found && found - buffer_text(labels) >= ADDRESS_DIGITS
               ? strtoul(found - ADDRESS_DIGITS, NULL, 16)
               : run_address;
}

bool cc65_place_by_segments(const Buffer *debug_info, const Buffer *labels, const Buffer *binary,
                            Image *image, Error *error)
{
    for (Span text = span_of(debug_info), line; span_next_line(&text, &line);) {
        const char *start_field = field(line, ",start=");
        const char *size_field = field(line, ",size=");
        const char *offset_field = field(line, ",ooffs=");
        if (strncmp(line.at, "seg\t", 4) != 0 || !start_field || !size_field || !offset_field) {
            continue;
        }
        const size_t start = load_address(line, labels, strtoul(start_field, NULL, 0));
        const size_t size = strtoul(size_field, NULL, 0);
        const size_t offset = strtoul(offset_field, NULL, 0);
        if (size > 0 && (offset > binary->size || size > binary->size - offset ||
                         !image_put_bytes(image, (uint32_t)start, binary->bytes + offset, size))) {
            return FAIL(error, "the segment at %04zX runs past FFFF", start);
        }
    }
    return true;
}

void cc65_list_inputs(const Buffer *debug_info, const char *skipped_folder, Buffer *paths)
{
    for (Span text = span_of(debug_info), line; span_next_line(&text, &line);) {
        const char *name = strncmp(line.at, "file\t", 5) == 0 ? field(line, ",name=\"") : NULL;
        if (name && strncmp(name, skipped_folder, strlen(skipped_folder)) != 0) {
            buffer_printf(paths, "%.*s\n", (int)strcspn(name, "\"\n"), name);
        }
    }
}

static Span cell_of(const ListingLine *line, size_t index)
{
    return span_first(span_after(line->cells, index * CELL_WIDTH), 2);
}

static bool next_listing_line(Span *text, ListingLine *line)
{
    for (Span source; span_next_line(text, &source);) {
        if (span_hex_run(source) == ADDRESS_DIGITS) {
            *line = (ListingLine){.address = span_hex_value(span_first(source, ADDRESS_DIGITS)),
                                  .is_absolute = span_char(source, ADDRESS_DIGITS) != 'r',
                                  .cells = span_after(source, FIRST_CELL_COLUMN)};
            while (line->cell_count < CELLS_PER_LINE &&
                   span_tally(cell_of(line, line->cell_count), SPAN_HEX_DIGITS "rx") == 2) {
                line->cell_count++;
            }
            return true;
        }
    }
    return false;
}

static bool holds_data(const ListingLine *line)
{
    return span_tally(span_first(line->cells, line->cell_count * CELL_WIDTH), SPAN_HEX_DIGITS "r") >
           0;
}

bool cc65_listing_has_org(const Buffer *listing)
{
    ListingLine line;
    for (Span text = span_of(listing); next_listing_line(&text, &line);) {
        if (line.is_absolute && holds_data(&line)) {
            return true;
        }
    }
    return false;
}

typedef struct {
    const Buffer *binary;
    size_t cell_count;
    bool follows_binary; /* So far the listing and the linker's output agree byte for byte. */
    bool needs_binary;
} Placing;

static bool place_line(Placing *placing, const ListingLine *line, Image *image, Error *error)
{
    for (size_t i = 0; i < line->cell_count; i++) {
        const Span cell = cell_of(line, i);
        const size_t offset = placing->cell_count++;
        const int linked = offset < placing->binary->size ? placing->binary->bytes[offset] : -1;
        if (cell.at[0] == 'x') {
            continue;
        }
        const uint32_t address = line->address + (uint32_t)i;
        if (address >= IMAGE_SIZE || image->present[address]) {
            return FAIL(error, "its bytes at %04X %s; correct the .org", address,
                        address >= IMAGE_SIZE ? "lie past FFFF" : "overlap others");
        }
        const int byte = cell.at[0] == 'r' ? linked : (int)span_hex_value(cell);
        placing->needs_binary |= cell.at[0] == 'r';
        placing->follows_binary &= linked >= 0 && byte == linked;
        image_put(image, (uint16_t)address, (uint8_t)byte);
    }
    return true;
}

bool cc65_place_by_listing(const Buffer *listing, const Buffer *binary, Image *image, Error *error)
{
    Placing placing = {.binary = binary, .follows_binary = true};
    bool is_traceable = true;
    ListingLine last = {0};
    ListingLine line;
    for (Span text = span_of(listing); next_listing_line(&text, &line); last = line) {
        /* An .org inside a macro shows only as a jump in the addresses. */
        is_traceable &= !last.is_absolute || last.cell_count == 0 ||
                        text.size < FIRST_CELL_COLUMN ||
                        line.address == last.address + last.cell_count;
        if (!line.is_absolute && holds_data(&line)) {
            return FAIL(error, "some bytes come before the first .org; put one in front of them");
        }
        if (line.is_absolute && !place_line(&placing, &line, image, error)) {
            return false;
        }
    }
    return (is_traceable && placing.cell_count >= binary->size &&
            (placing.follows_binary || !placing.needs_binary)) ||
           FAIL(error, "cannot tell where its bytes belong; put a linker configuration beside it, "
                       "with the same name and the extension .cfg");
}
