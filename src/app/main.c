#include <stdio.h>
#include <string.h>

#include "app/cli.h"
#include "host/interrupt.h"
#include "host/streams.h"
#include "host/temporary.h"

static const char usage[] =
    "kimlab: a KIM-1 on a lab bench\n"
    "\n"
    "Usage:\n"
    "  kimlab [OPTIONS] [ITEM...]      open the window\n"
    "  kimlab run [OPTIONS] [ITEM...]  no window, full speed; ends when its commands are done\n"
    "  kimlab list                     the program library\n"
    "  kimlab info FILE                what the file is, and its records or blocks\n"
    "  kimlab convert IN OUT           any memory or tape format to another, by OUT's extension\n"
    "\n"
    "An ITEM is a library program's name, or a file, opened as if dropped on the window.\n"
    "\n"
    "Options:\n"
    "  -e 'COMMANDS'           commands, parted by ';'; they run after the items\n"
    "  --board kim|sym|aim     the main board: a KIM-1 (default), a SYM-1 or an AIM-65\n"
    "  --setup NAME            a replica as it is delivered: pal1, pal2 or corsham\n"
    "  --ram 1k|5k|full|dual   stock; plus 0400-13FF; plus 2000-FFF7 (default); 4K at two ranges\n"
    "  --rom FILE[,FILE]       your own ROM dump: one 2K image, or the two 1K chips\n"
    "                          for another board: any of its ROMs; FILE@ADDR places one\n"
    "  --tty[=BAUD]            close the teletype jumper; 110 to 9600 Bd, 1200 if left out\n"
    "  --bare                  power on without presetting 17FA, 17FE and 00F1\n"
    "  --speed N|max           the pace in MHz; 1 in the window, max under run\n"
    "  --serial pty|tcp:PORT   offer the teletype line to other programs on this computer\n"
    "  --serial DEVICE         or put it on a real serial port, such as COM3 or /dev/ttyUSB0\n"
    "  --watch                 load a file again whenever it changes\n"
    "  -D NAME[=VALUE]         define a symbol for sources; with info and convert too\n"
    "  -I DIR                  look there for the files that a source includes\n"
    "  --dialect NAME          the assembler that a source was written for, if not found by "
    "itself\n"
    "  -h, --help, --version\n"
    "\n"
    "Options of convert:\n"
    "  --id HH                 the tape record's ID\n"
    "  --record N              take only this record of a tape\n"
    "  --all                   take every record, though some overlap; the later wins\n"
    "  --damaged               take uncertain records too, and what is left of damaged ones\n"
    "  --tail                  take instead its end, if a splice has left that without a place\n"
    "  --address ADDR          where a raw binary belongs\n"
    "  --tape standard|2x|3x|hyper|text|trs80|sym|aim|aim-text\n"
    "\n"
    "Try 'kimlab funcgen'. 'kimlab run -e help' describes the commands.\n"
    "Exit status: 0 done; 1 a command, a check or a file failed; 2 wrong usage.\n";

static const struct {
    const char *name;
    ExitStatus (*run)(int count, char **arguments);
} subcommands[] = {
    {"run", cli_run},
    {"list", cli_list},
    {"info", cli_info},
    {"convert", cli_convert},
};

static ExitStatus dispatch(int count, char **arguments)
{
    for (int i = 0; i < count && strcmp(arguments[i], "--") != 0; i++) {
        if (strcmp(arguments[i], "--help") == 0 || strcmp(arguments[i], "-h") == 0 ||
            strcmp(arguments[0], "help") == 0) {
            fputs(usage, stdout);
            return EXIT_DONE;
        }
        if (strcmp(arguments[i], "--version") == 0) {
            puts("kimlab " KIMLAB_VERSION);
            return EXIT_DONE;
        }
    }
    for (size_t i = 0; count > 0 && i < COUNT_OF(subcommands); i++) {
        if (strcmp(arguments[0], subcommands[i].name) == 0) {
            return subcommands[i].run(count - 1, arguments + 1);
        }
    }
    return cli_window(count, arguments);
}

int main(int argc, char **argv)
{
    streams_reserve();
    host_catch_interrupts();
    temporary_sweep(".");
    ExitStatus status = dispatch(argc - 1, argv + 1);
    if (fflush(stdout) != 0 || ferror(stdout)) {
        cli_say("standard output: not everything could be written");
        return EXIT_FAILED;
    }
    return (int)status;
}
