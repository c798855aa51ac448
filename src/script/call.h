/* For the commands: reading arguments, and giving results. A reader that fails has filled in the
 * call's error, so `return call_address(call, 0, &address) && ...` is the usual shape. */
#ifndef KIMLAB_SCRIPT_CALL_H
#define KIMLAB_SCRIPT_CALL_H

#include "script/command.h"

/* For `return CALL_FAIL(call, ...)`: the message begins with the command's name. */
#define CALL_FAIL(call, ...) (error_format((call)->error, __VA_ARGS__), call_blame(call), false)
void call_blame(const Call *call);

/* For a function that knows no command, and has filled in the call's error. Returns `ok`. */
bool call_blame_unless(const Call *call, bool ok);

#define CALL_USAGE(call)                                                                           \
    CALL_FAIL(call, "write: %s %s", (call)->command->name, (call)->command->usage)

/* Empty past the last argument. */
const char *call_text(const Call *call, size_t index);
bool call_is(const Call *call, size_t index, const char *word);

/* What follows `key`, such as "id=", in the argument; or NULL. */
const char *call_value_of(const Call *call, size_t index, const char *key);

/* Warns, once a command, if a word that is read as hex could have meant a symbol of up to
 * `highest`. The library's scripts mean what they say, whatever the user has loaded. */
void call_warn_if_ambiguous(const Call *call, const char *word, uint16_t highest);

/* As names_parse, with that warning. */
bool call_parse_address(const Call *call, const char *text, uint16_t *address);
bool call_address(const Call *call, size_t index, uint16_t *address);
bool call_byte(const Call *call, size_t index, uint8_t *byte);
bool call_count(const Call *call, size_t index, uint64_t lowest, uint64_t highest, uint64_t *count);
bool call_time(const Call *call, size_t index, Cycle *cycles);
bool call_choice(const Call *call, size_t index, const char *const *choices, unsigned *choice);
bool call_switch(const Call *call, size_t index, bool *on);
bool call_signal(const Call *call, size_t index, SignalId *signal);
/* As call_signal, with a warning if the instrument that brings it is not attached. */
bool call_live_signal(const Call *call, size_t index, SignalId *signal);
bool call_device(const Call *call, size_t index, Device **device);
bool call_attached_device(const Call *call, size_t index, Device **device);
bool call_require_attached(const Call *call, const Device *device);
/* For a command of the instrument `ops`. Fails unless that is attached. */
bool call_instrument(const Call *call, const DeviceOps *ops, Device **device);
/* The instrument whose machine is meant, or NULL for the KIM. */
bool call_find_machine(const Call *call, const char *name, Device **owner);

/* Relative to the script. */
bool call_input_path(const Call *call, size_t index, char path[PATH_SIZE]);

/* The same for a file to be written, and every writer's one check: a file that is being played or
 * recorded is refused, and a dropped script asks the user first. */
bool call_output_path(const Call *call, size_t index, char path[PATH_SIZE]);

/* For the instrument or tracer `writer`, which deals itself with a file that it is writing already.
 * It may also record over a recording of this run. */
bool call_recording_path(const Call *call, size_t index, const void *writer, char path[PATH_SIZE]);

/* Applies the KEY=VALUE arguments from `first` on. */
bool call_settings(const Call *call, size_t first, const Device *device, Settings *settings);

/* Whole lines, each ended by LF. Other control characters become '?'. */
void call_print(const Call *call, const char *format, ...) PRINTF_LIKE(2, 3);

/* Notes that the command has written to memory on the user's behalf. */
void call_edited_memory(const Call *call);

/* Asks, if the RAM holds work of the user's. */
bool call_may_discard_memory(const Call *call);

#endif
