#include "app/source.h"

#include <stdlib.h>

#include "app/cli.h"
#include "base/memory.h"
#include "files/assemble.h"

Contents *cli_assemble(const char *path, const AsmOptions *options, Error *error)
{
    Assembly *assembly = memory_new(1, sizeof *assembly);
    Contents *contents = NULL;
    const AssembleHow how = {
        .options = options, .may_start_ca65 = true, .progress = &cli_until_interrupted};
    if (assemble_file(path, &how, assembly, error)) {
        contents = contents_new();
        contents->image = assembly->image;
    }
    cli_say_lines(buffer_text(&assembly->messages));
    assemble_clear(assembly);
    free(assembly);
    return contents;
}
