#include "host/windows/unseen.h"

#include "host/windows/win32.h"

enum { SHOWN_BYTES = 1500 };

static bool are_kept;

void unseen_errors_keep(void)
{
    Wide folder;
    Wide path;
    /* D deletes it when it is closed. */
    are_kept = GetTempPathW(PATH_SIZE, folder.text) &&
               GetTempFileNameW(folder.text, L"kim", 0, path.text) &&
               _wfreopen(path.text, L"w+bD", stderr);
}

void unseen_errors_show(void)
{
    if (!are_kept) {
        return;
    }
    char text[SHOWN_BYTES];
    wchar_t wide[SHOWN_BYTES + 1] = {0};
    fseek(stderr, -MIN(ftell(stderr), SHOWN_BYTES), SEEK_END);
    const int size = (int)fread(text, 1, sizeof text, stderr);
    if (MultiByteToWideChar(CP_UTF8, 0, text, size, wide, SHOWN_BYTES) > 0) {
        MessageBoxW(NULL, wide, L"kimlab", MB_ICONERROR);
    }
}
