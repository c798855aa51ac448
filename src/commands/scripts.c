/* What scripts need: other scripts, checks, and the guide card. */
#include <string.h>

#include "base/text.h"
#include "script/call.h"
#include "script/execute.h"
#include "script/help.h"
#include "script/result.h"

enum { LONGEST_SHOWN_RESULT = 300 };

static bool run_script(Call *call)
{
    const Source *source = call->source;
    if (source->library_folder[0]) {
        return lab_execute_library(call->lab, source->library_folder, call_text(call, 0),
                                   call->error);
    }
    char path[PATH_SIZE];
    return call_input_path(call, 0, path) &&
           lab_execute_file(call->lab, path, source->dropped, call->error);
}

static bool fail_to_meet(const Call *call, const char *wanted)
{
    const Buffer *result = &call->lab->result;
    Buffer shown = {0};
    for (size_t i = 0; i + 1 < MIN(result->size, LONGEST_SHOWN_RESULT); i++) {
        const char character[] = {(char)result->bytes[i], '\0'};
        buffer_append_text(&shown, character[0] == '\n' ? "\\n" : character);
    }
    error_format(call->error, "wanted '%.200s', but the result was '%s'", wanted,
                 buffer_text(&shown));
    call_blame(call);
    buffer_free(&shown);
    return false;
}

static bool run_expect(Call *call)
{
    const char *result = buffer_text(&call->lab->result);
    for (size_t i = 0; i < call->count; i++) {
        if (!result_meets(result, call_text(call, i))) {
            return fail_to_meet(call, call_text(call, i));
        }
    }
    return true;
}

static bool store_text(const Call *call, size_t index, char *to, size_t size)
{
    if (call->arguments[index].size >= size) {
        return CALL_FAIL(call, "the text is too long; there is room for %zu bytes", size - 1);
    }
    text_copy(to, size, call_text(call, index));
    return true;
}

static bool run_title(Call *call)
{
    Guide card = {0};
    if (!store_text(call, 0, card.title, sizeof card.title)) {
        return false;
    }
    call->lab->guide = card;
    lesson_close(&call->lab->lesson);
    return true;
}

static bool run_guide(Call *call)
{
    char *text = call->lab->guide.text;
    size_t used = strlen(text);
    size_t start = used + (used > 0);
    if (start == sizeof call->lab->guide.text) {
        return CALL_FAIL(call, "the card is full");
    }
    if (!store_text(call, 0, text + start, sizeof call->lab->guide.text - start)) {
        return false;
    }
    if (used > 0) {
        text[used] = '\n';
    }
    return true;
}

static bool run_note(Call *call)
{
    return store_text(call, 0, call->lab->guide.note, sizeof call->lab->guide.note);
}

static bool run_button(Call *call)
{
    Guide *guide = &call->lab->guide;
    if (guide->button_count == GUIDE_MAX_BUTTONS) {
        return CALL_FAIL(call, "a card has room for %d buttons", GUIDE_MAX_BUTTONS);
    }
    GuideButton *button = &guide->buttons[guide->button_count];
    if (!store_text(call, 0, button->label, sizeof button->label) ||
        !store_text(call, 1, button->commands, sizeof button->commands)) {
        return false;
    }
    /* A card has one source, which is trusted no more than any script that added to it. */
    if (!guide->source.dropped && (call->source->script[0] || !guide->source.script[0])) {
        guide->source = *call->source;
    }
    guide->button_count++;
    return true;
}

static bool run_click(Call *call)
{
    const Guide *guide = &call->lab->guide;
    for (size_t i = 0; i < guide->button_count; i++) {
        if (call_is(call, 0, guide->buttons[i].label)) {
            /* Copied, since the commands may replace the card. */
            GuideButton button = guide->buttons[i];
            Source source = guide->source;
            source.dropped = source.dropped || call->source->dropped;
            return lab_execute_from(call->lab, button.commands, &source, call->error);
        }
    }
    return CALL_FAIL(call, "the guide card has no button '%.60s'", call_text(call, 0));
}

static bool run_card(Call *call)
{
    const Guide *guide = &call->lab->guide;
    call_print(call, "%s\n%s\n", guide->title, guide->text);
    for (size_t i = 0; i < guide->button_count; i++) {
        call_print(call, "[%s]\n", guide->buttons[i].label);
    }
    if (guide->note[0]) {
        call_print(call, "%s\n", guide->note);
    }
    return true;
}

static bool run_help(Call *call)
{
    Buffer text = {0};
    bool known = help_write(call->lab, call_text(call, 0), &text);
    if (known) {
        call_print(call, "%s", buffer_text(&text));
    }
    buffer_free(&text);
    return known || CALL_FAIL(call, "'%.40s' is no command and no device", call_text(call, 0));
}

static bool run_screenshot(Call *call)
{
    const Frontend *frontend = &call->lab->frontend;
    if (!frontend->screenshot) {
        return CALL_FAIL(call, "there is no window; use 'kimlab' in place of 'kimlab run'");
    }
    char path[PATH_SIZE];
    return call_output_path(call, 0, path) &&
           frontend->screenshot(frontend->context, path, call->error);
}

static bool run_quit(Call *call)
{
    call->lab->quit = true;
    return true;
}

static const Command commands[] = {
    {"script", "FILE", 1, 1, COMMAND_BLOCKS, run_script, .help = "Run a .lab script",
     .traits = COMMAND_RUNS_FILE},
    {"expect", "TEXT|KEY=NUMBER~TOLERANCE...", 1, ANY_NUMBER, COMMAND_LOOKS, run_expect,
     .help = "Fail unless the last command's result holds this", .traits = COMMAND_READS_RESULT},
    {"title", "\"TEXT\"", 1, 1, COMMAND_LOOKS, run_title, .help = "Begin a new guide card"},
    {"guide", "\"TEXT\"", 1, 1, COMMAND_LOOKS, run_guide, .help = "Add a paragraph to the card"},
    {"note", "\"TEXT\"", 1, 1, COMMAND_LOOKS, run_note, .help = "Set the card's small print"},
    {"button", "\"LABEL\" \"COMMANDS\"", 2, 2, COMMAND_LOOKS, run_button,
     .help = "Add a button to the card", .traits = COMMAND_STORES_COMMANDS},
    {"click", "\"LABEL\"", 1, 1, COMMAND_BLOCKS, run_click,
     .help = "Press one of the card's buttons"},
    {"card", "", 0, 0, COMMAND_LOOKS, run_card, .help = "Print the card, its buttons in brackets"},
    {"help", "[COMMAND|DEVICE]", 0, 1, COMMAND_LOOKS, run_help,
     .help = "Describe the commands, or one command or device"},
    {"screenshot", "FILE.png", 1, 1, COMMAND_BLOCKS, run_screenshot,
     .help = "Save a picture of the window"},
    {"quit", "", 0, 0, COMMAND_LOOKS, run_quit, .help = "End kimlab", .traits = COMMAND_QUITS},
};

const CommandGroup script_commands = {SECTION_SCRIPTS, commands, COUNT_OF(commands)};
