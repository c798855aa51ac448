/* The labels of an assembled source, under the names by which the user reaches them. */
#ifndef KIMLAB_FILES_SOURCE_LABELS_H
#define KIMLAB_FILES_SOURCE_LABELS_H

#include "assembler/result.h"

/* Appends the lines of an ld65 label file. A label inside a scope is there as SCOPE::NAME and as
 * NAME; the short name is the one to show, unless it is used in several scopes. */
void source_labels_write(const AsmResult *result, Buffer *labels);

#endif
