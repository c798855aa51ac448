/* What the open text assembles to, kept up to date as it is typed. */
#ifndef KIMLAB_EDITOR_LISTING_H
#define KIMLAB_EDITOR_LISTING_H

#include "editor/workspace.h"

typedef struct {
    const AsmLine *code;          /* The first bytes that the line makes, or NULL. */
    const AsmDiagnostic *problem; /* Its first error, or else its first warning; or NULL. */
    const AsmSymbol *label;       /* One that the line defines, or NULL. */
} LineNote;

/* All zeroes is an empty one. */
typedef struct {
    AsmResult *result;    /* NULL unless the current file is a source or is used by one. */
    char root[PATH_SIZE]; /* The source that is assembled: the current file, or one that uses it. */
    uint64_t made_from;   /* listing_inputs at that time. */
    bool is_provisional;  /* The dialect was taken to be the same as before. */
    bool wants_certainty;

    const OpenFile *file; /* The notes are for this one... */
    uint32_t file_index;  /* ...which is this one of the result's. */
    LineNote *notes;
    size_t note_count;
} Listing;

/* Changes whenever an open text does, or another one becomes the current one. */
uint64_t listing_inputs(const Workspace *workspace);

/* Changes whenever a file that went into the result changes on the disk. */
uint64_t listing_disk_state(const Listing *listing);

void listing_make(Listing *listing, Workspace *workspace, const AsmOptions *options);

/* Makes a provisional listing again, so that it has the errors that running would meet. */
void listing_make_certain(Listing *listing, Workspace *workspace, const AsmOptions *options);

void listing_free(Listing *listing);

/* For a line of the text as it is now, from 0. */
LineNote listing_note(const Listing *listing, const OpenFile *file, size_t line);

/* The definition that a name in that line most likely means; or NULL. */
const AsmSymbol *listing_find_symbol(const Listing *listing, const char *name, size_t line);

#endif
