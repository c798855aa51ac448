/* Stands for cc65's ca65.exe and ld65.exe under wine. Like those it gets its arguments in the 8-bit
 * code page, and ends the lines of its text files in CR LF. The native tool does the work. */
#define WIN32_LEAN_AND_MEAN
#include <windows.h>

#include <stdbool.h>
#include <stdio.h>
#include <string.h>

enum { MOST_ARGUMENTS = 64, MOST_TEXT_BYTES = 1 << 20 };

typedef char *CDECL UnixName(const wchar_t *path);
typedef LONG WINAPI UnixSpawn(char *const *arguments, int wait);

static void (*find(const char *library, const char *name))(void)
{
    return (void (*)(void))GetProcAddress(GetModuleHandleA(library), name);
}

static char *in_unix_terms(char *argument)
{
    wchar_t wide[MAX_PATH];
    MultiByteToWideChar(CP_ACP, 0, argument, -1, wide, MAX_PATH);
    char *path = strpbrk(argument, "/\\")
                     ? ((UnixName *)find("kernel32", "wine_get_unix_file_name"))(wide)
                     : NULL;
    return path ? path : argument;
}

static void copy_as_text(const char *from, const char *to)
{
    static char text[MOST_TEXT_BYTES];
    FILE *in = fopen(from, "rb");
    if (!in) {
        return;
    }
    const size_t size = fread(text, 1, sizeof text, in);
    fclose(in);
    FILE *out = to ? fopen(to, "w") : stderr;
    fwrite(text, 1, size, out);
    fclose(out);
}

static bool names_text_file(const char *option)
{
    return !strcmp(option, "-l") || !strcmp(option, "-Ln") || !strcmp(option, "--dbgfile");
}

int main(int count, char **arguments)
{
    char *line[MOST_ARGUMENTS] = {"/bin/sh", "-c", "exec \"$0\" \"$@\" >messages 2>&1",
                                  strstr(arguments[0], "ld65") ? "ld65" : "ca65"};
    for (int i = 1; i < count && i + 4 < MOST_ARGUMENTS; i++) {
        line[i + 3] = in_unix_terms(arguments[i]);
    }
    const LONG status = ((UnixSpawn *)find("ntdll", "__wine_unix_spawnvp"))(line, TRUE);
    for (int i = 1; i + 1 < count; i++) {
        if (names_text_file(arguments[i])) {
            copy_as_text(arguments[i + 1], arguments[i + 1]);
        }
    }
    copy_as_text("messages", NULL);
    return status;
}
