#include "files/source_copy.h"

#include <stdlib.h>
#include <string.h>

#include "base/memory.h"
#include "base/text.h"
#include "formats/formats.h"
#include "formats/plain_text.h"

enum { MOST_FILES = 256 };

static const char *copy_path(const Scratch *scratch, size_t index, char path[PATH_SIZE])
{
    char name[32];
    text_format(name, sizeof name, "copy-%zu.s", index);
    return scratch_path(scratch, name, path);
}

static size_t index_of(SourceCopies *copies, const char *path)
{
    for (size_t i = 0; i < copies->count; i++) {
        if (strcmp(copies->originals[i], path) == 0) {
            return i;
        }
    }
    copies->originals = memory_grow(copies->originals, &copies->capacity, copies->count + 1,
                                    sizeof *copies->originals);
    text_copy(copies->originals[copies->count], PATH_SIZE, path);
    return copies->count++;
}

/* The name in quotes after the directive at `at`, if it is that one. */
static const char *quoted_name(const char *at, const char *directive, char name[PATH_SIZE])
{
    if (!text_starts_nocase(at, directive)) {
        return NULL;
    }
    at += strlen(directive);
    at += strspn(at, " \t");
    const size_t size = *at == '"' ? strcspn(at + 1, "\"\n") : 0;
    if (size == 0 || at[size + 1] != '"') {
        return NULL;
    }
    text_format(name, PATH_SIZE, "%.*s", (int)size, at + 1);
    return at + size + 2;
}

/* The copy lies in another folder, so the files that it names get other paths. */
static void redirect(SourceCopies *copies, const Scratch *scratch, size_t index, const char *text,
                     Buffer *copy)
{
    const char *directive = copies->is_c ? "#include" : ".include";
    for (bool in_comment = false; *text;) {
        in_comment = (*text == ';' && !copies->is_c) || (in_comment && *text != '\n');
        char name[PATH_SIZE];
        char path[PATH_SIZE];
        Error ignored;
        const char *after_source = in_comment ? NULL : quoted_name(text, directive, name);
        const char *after = after_source || in_comment || copies->is_c
                                ? after_source
                                : quoted_name(text, ".incbin", name);
        if (!after || copies->count == MOST_FILES ||
            !path_resolve(path, copies->originals[index], name, &ignored) || !file_exists(path)) {
            buffer_append_byte(copy, (uint8_t)*text++);
            continue;
        }
        if (after_source) {
            buffer_printf(copy, "%s \"%s\"", directive,
                          path_name(copy_path(scratch, index_of(copies, path), name)));
        } else {
            buffer_printf(copy, ".incbin \"%s\"", path);
        }
        text = after;
    }
}

bool source_copies_make(SourceCopies *copies, const Scratch *scratch, const char *path,
                        char to_assemble[PATH_SIZE], Error *error)
{
    bool ok = true;
    bool is_needed = false;
    index_of(copies, path);
    for (size_t i = 0; ok && i < copies->count; i++) {
        Buffer original = {0};
        Buffer tidy = {0};
        Buffer copy = {0};
        /* If a file cannot be read, ca65 says so, provided that it needs it. */
        Error ignored;
        const bool is_lent =
            copies->read_first && copies->read_first(copies->context, copies->originals[i], true,
                                                     &original, &ignored) == ASM_READ_DONE;
        is_needed |= is_lent;
        if (is_lent || file_read(copies->originals[i], FORMAT_LIMIT_BYTES, &original, &ignored)) {
            is_needed |= original.size > 0 && plain_text_tidy(original.bytes, original.size, &tidy);
            redirect(copies, scratch, i, buffer_text(&tidy), &copy);
            ok = file_write(copy_path(scratch, i, to_assemble), buffer_text(&copy), copy.size,
                            error);
        }
        buffer_free(&original);
        buffer_free(&tidy);
        buffer_free(&copy);
    }
    if (is_needed) {
        copy_path(scratch, 0, to_assemble);
    } else {
        copies->count = 0;
        text_copy(to_assemble, PATH_SIZE, path);
    }
    return ok;
}

void source_copies_name_originals(const SourceCopies *copies, const Scratch *scratch, Buffer *text)
{
    for (size_t i = 0; i < copies->count; i++) {
        char copy[PATH_SIZE];
        copy_path(scratch, i, copy);
        Buffer named = {0};
        const char *rest = buffer_text(text);
        for (const char *found; (found = strstr(rest, copy)); rest = found + strlen(copy)) {
            buffer_printf(&named, "%.*s%s", (int)(found - rest), rest, copies->originals[i]);
        }
        buffer_append_text(&named, rest);
        buffer_free(text);
        *text = named;
    }
}

void source_copies_free(SourceCopies *copies)
{
    free(copies->originals);
    *copies = (SourceCopies){0};
}
