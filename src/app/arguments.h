/* Walks a command line. An option's value may follow `=` or be the next argument. */
#ifndef KIMLAB_APP_ARGUMENTS_H
#define KIMLAB_APP_ARGUMENTS_H

#include "lab/options.h"

typedef enum {
    VALUE_NONE,
    VALUE_REQUIRED,
    VALUE_ONLY_AFTER_EQUALS,
    VALUE_MAY_BE_JOINED /* -DNAME, as compilers take it. */
} OptionValue;

typedef struct {
    const char *name;
    OptionValue value;
} OptionSpec;

enum { ARGUMENT_PLAIN = -1 };

/* The options for sources, in the order of AsmOption. They end a list of specs. */
#define SOURCE_OPTION_SPECS                                                                        \
    {"-D", VALUE_MAY_BE_JOINED}, {"-I", VALUE_MAY_BE_JOINED}, {"--dialect", VALUE_REQUIRED},       \
    {                                                                                              \
        0                                                                                          \
    }

/* `option` is an index into the specs, or ARGUMENT_PLAIN; `value` is NULL if there is none. */
typedef bool ArgumentTaker(void *context, int option, const char *value, Error *error);

/* The specs end with a NULL name. After `--` every argument is plain. */
bool arguments_walk(int count, char **arguments, const OptionSpec *specs, ArgumentTaker *take,
                    void *context, Error *error);

/* The options of the window and of `run`. Free them even after a failure. */
bool arguments_to_options(int count, char **arguments, double default_speed, Options *options,
                          Error *error);
void arguments_free_options(Options *options);

#endif
