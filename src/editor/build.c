#include "editor/build.h"

#include "editor/workspace.h"
#include "files/c_build.h"

AssembleHow build_how(const Call *call, const char *path, char layout[PATH_SIZE])
{
    Lab *lab = call->lab;
    const bool is_c = c_build_is_source(path);
    AssembleHow how = {.options = &lab->for_sources,
                       .may_start_ca65 = source_is_user(call->source) &&
                                         (is_c || workspace_is_on_disk(lab->workspace, path)),
                       .progress = lab_progress(lab, is_c ? "Compiling" : "Assembling")};
    workspace_lend_texts(lab->workspace, path, &how, layout);
    return how;
}
