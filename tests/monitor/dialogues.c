#include <stdlib.h>

#include "monitor/cases.h"
#include "monitor/rig.h"

enum { FRAME_BITS = 11 };

typedef struct {
    CaseFile file;
    Rig *rig;
    double bit_cycles;
} Dialogue;

static void append_unquoted(Buffer *bytes, const char *quoted)
{
    ck_assert_msg(quoted[0] == '"' && strchr(quoted + 1, '"'), "not in quotes: %s", quoted);
    for (const char *at = quoted + 1; *at != '"'; at++) {
        if (*at != '\\') {
            buffer_append_byte(bytes, (uint8_t)*at);
        } else if (*++at == 'x') {
            append_from_hex(bytes, (char[]){at[1], at[2], '\0'});
            at += 2;
        } else {
            buffer_append_byte(bytes, *at == 'r' ? '\r' : '\n');
        }
    }
}

static void send(Dialogue *dialogue, const Buffer *bytes)
{
    Rig *rig = dialogue->rig;
    board_run(&rig->board, rig_send(rig, rig_now(rig), bytes, dialogue->bit_cycles, FRAME_BITS));
    rig_await_silence(rig, dialogue->bit_cycles);
}

static void begin(Dialogue *dialogue, char *name_and_baud)
{
    if (dialogue->rig) {
        rig_free(dialogue->rig);
    }
    cut_at(&name_and_baud, ' ');
    dialogue->bit_cycles = CYCLES_PER_SECOND / strtod(name_and_baud, NULL);
    dialogue->rig = rig_new();
    dialogue->rig->board.tty_jumper = true;
    rig_press(dialogue->rig, KIM_KEY_RS);
}

static void obey_memory_line(Dialogue *dialogue, const char *verb, char *bytes)
{
    uint16_t address = (uint16_t)strtoul(cut_at(&bytes, '='), NULL, 16);
    if (strcmp(verb, "set") == 0) {
        rig_poke_hex(dialogue->rig, address, bytes);
    } else {
        const char *got = rig_peek_hex(dialogue->rig, address, strlen(bytes) / 2);
        case_file_check(&dialogue->file, strcmp(got, bytes) == 0, "%04X=%s", address, got);
    }
}

static void obey_text_line(Dialogue *dialogue, const char *verb, const char *quoted)
{
    Buffer text = {0};
    append_unquoted(&text, quoted);
    if (strcmp(verb, "type") == 0) {
        for (size_t i = 0; i < text.size; i++) {
            send(dialogue, &(Buffer){.bytes = text.bytes + i, .size = 1});
        }
    } else if (strcmp(verb, "stream") == 0) {
        send(dialogue, &text);
    } else {
        ck_assert_str_eq(verb, "expect");
        case_file_check_bytes(&dialogue->file, "the output",
                              rig_printed(dialogue->rig, dialogue->bit_cycles), &text);
    }
    buffer_free(&text);
}

void run_dialogues(const char *path)
{
    Dialogue dialogue = {.file = case_file_open(path)};
    for (char *line; (line = case_file_line(&dialogue.file));) {
        const char *verb = cut_at(&line, ' ');
        if (strcmp(verb, "dialogue") == 0) {
            begin(&dialogue, line);
        } else if (!dialogue.rig) {
            ck_abort_msg("%s does not begin with a dialogue", dialogue.file.path);
        } else if (strcmp(verb, "set") == 0 || strcmp(verb, "check") == 0) {
            obey_memory_line(&dialogue, verb, line);
        } else {
            obey_text_line(&dialogue, verb, line);
        }
    }
    if (dialogue.rig) {
        rig_free(dialogue.rig);
    }
    case_file_close(&dialogue.file);
}
