#include "host/windows/unseen.h"

#include <fcntl.h>
#include <io.h>

#include "host/windows/win32.h"

enum { SHOWN_BYTES = 1500 };

static int kept = -1;

void unseen_errors_keep(void)
{
    Wide folder;
    Wide path;
    if (GetTempPathW(PATH_SIZE, folder.text) &&
        GetTempFileNameW(folder.text, L"kim", 0, path.text)) {
        kept = _wopen(path.text, _O_RDWR | _O_BINARY | _O_TEMPORARY);
    }
    if (kept >= 0) {
        _dup2(kept, _fileno(stderr));
    }
}

void unseen_errors_show(void)
{
    if (kept < 0) {
        return;
    }
    char text[SHOWN_BYTES];
    wchar_t wide[SHOWN_BYTES + 1] = {0};
    _lseek(kept, -MIN(_filelength(kept), SHOWN_BYTES), SEEK_END);
    const int size = _read(kept, text, sizeof text);
    if (size > 0 && MultiByteToWideChar(CP_UTF8, 0, text, size, wide, SHOWN_BYTES) > 0) {
        MessageBoxW(NULL, wide, L"kimlab cannot go on", MB_ICONERROR);
    }
}
