/* What a memory file or a recording holds, in one shape. It needs no machine. */
#ifndef KIMLAB_FILES_CONTENTS_H
#define KIMLAB_FILES_CONTENTS_H

#include "base/progress.h"
#include "formats/formats.h"
#include "tape/scan.h"

enum { CONTENTS_ANY_ID = -1 };

typedef struct {
    int32_t address;      /* Where the lowest byte goes, or FORMAT_NO_ADDRESS. */
    size_t record_number; /* From 1, as `info` lists them; 0 for all that are sound. */
    int id;               /* Only records with this ID, or CONTENTS_ANY_ID. */
    bool allow_overlap;   /* Of records that differ at one address, the later wins. */
    bool take_damaged;    /* Also the readable part of damaged records, and uncertain ones. */
    bool take_tail;       /* Instead of that, the end of one record, whose place is unknown. */
    const Progress *progress;
} ContentsRequest;

#define CONTENTS_AS_THEY_ARE                                                                       \
    ((ContentsRequest){.address = FORMAT_NO_ADDRESS, .id = CONTENTS_ANY_ID})

typedef struct {
    FormatStatus status;
    Image image;
    uint8_t tape_id;
    int32_t start;   /* Where the file says to run it, or FORMAT_NO_ADDRESS. */
    Buffer warnings; /* Lines. */
    /* Those chosen, if it came from a tape. Each stretch of a damaged record is one. */
    TapeRecord *records;
    size_t *origins; /* For each, the index of its record on the tape. */
    size_t record_count;
    bool missing[IMAGE_SIZE]; /* Where a damaged record had bytes that could not be read. */
} Contents;

bool contents_parse_id(const char *text, int *id, Error *error);
bool contents_parse_record(const char *text, ContentsRequest *request, Error *error);

/* Sound and empty, for the caller to fill the image. */
Contents *contents_new(void);

void contents_free(Contents *contents); /* Takes NULL. */

#endif
