/* The sources are embedded for the editor anyway, and assembling one takes only milliseconds. */
#include "commands/library_lines.h"

#include <stdlib.h>

#include "base/memory.h"
#include "editor/workspace.h"

static bool has_bytes_of(const Image *made, const Image *installed)
{
    bool agrees = true;
    for (size_t at = 0; agrees && at < IMAGE_SIZE; at++) {
        agrees = !made->present[at] || made->bytes[at] == installed->bytes[at];
    }
    return agrees;
}

void library_lines_adopt(Lab *lab, const LibraryBinary *binary)
{
    Image *installed = memory_new(1, sizeof *installed);
    library_image(binary, installed);
    source_map_forget(lab_sources(lab), installed);
    const LibraryText *source = built_in_source_of(binary->name);
    if (source) {
        static const AsmOptions options = {.dialect = ASM_DIALECT_CA65};
        char path[PATH_SIZE];
        char layout[PATH_SIZE];
        AssembleHow how = {.options = &options};
        built_in_path(source, path);
        workspace_lend_texts(NULL, path, &how, layout);
        Assembly *assembly = memory_new(1, sizeof *assembly);
        Error error;
        if (assemble_file(path, &how, assembly, &error) &&
            has_bytes_of(&assembly->image, installed)) {
            lab_adopt_sources(lab, &assembly->lines);
        }
        assemble_clear(assembly);
        free(assembly);
    }
    free(installed);
}
