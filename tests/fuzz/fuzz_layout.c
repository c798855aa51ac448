/* Any text as a layout in the settings. One that is accepted holds every pane, and reads back. */
#include "fuzz.h"
#include "ui/layout/tree.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    Buffer text = {0};
    Buffer written = {0};
    buffer_append(&text, data, size);
    Tree tree;
    if (tree_read(&tree, buffer_text(&text))) {
        FUZZ_REQUIRE(tree_panes_in(&tree, TREE_ROOT) == ALL_PANES && tree_placed(&tree) != 0);
        tree_write(&tree, &written);
        Tree again;
        FUZZ_REQUIRE(tree_read(&again, buffer_text(&written)) && again.closed == tree.closed);
    }
    buffer_free(&text);
    buffer_free(&written);
    return 0;
}
