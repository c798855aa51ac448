/* `kimlab list`: the program library. */
#include <stdio.h>

#include "app/cli.h"
#include "lab/library.h"

ExitStatus cli_list(int count, char **arguments)
{
    if (count > 0) {
        Error error;
        error_format(&error, "list takes no arguments, and got '%.40s'", arguments[0]);
        return cli_wrong_usage(&error);
    }
    for (const LibraryProgram *program = library_programs; program->name; program++) {
        printf("%-20s %s\n", program->name, program->summary);
    }
    return EXIT_DONE;
}
