/* What addresses are called. The user's symbols come first, then the names that every such board
 * has, then our monitor's own labels, which count only on a machine that has that ROM. The partner
 * has symbols of its own, and understands those of the KIM too. */
#ifndef KIMLAB_LAB_NAMES_H
#define KIMLAB_LAB_NAMES_H

#include "lab/lab.h"

enum { NAMES_PLACE_SIZE = SYMBOL_NAME_SIZE + 16, NAMES_ADVICE_SIZE = 2 * SYMBOL_NAME_SIZE + 120 };

/* Hex, a symbol, or SYMBOL+HEX. Hex wins over a symbol of the same spelling; .SYMBOL is never hex.
 */
bool names_parse(const Lab *lab, const char *text, uint16_t *value);

/* Whether the text is read as hex, though it is also a symbol with another value that is no more
 * than `highest`. If so, `advice` says how to write each. */
bool names_is_ambiguous(const Lab *lab, const char *text, uint16_t highest,
                        char advice[NAMES_ADVICE_SIZE]);

/* All of these are for the selected machine. */
bool names_find(const Lab *lab, const char *name, uint16_t *address);
/* What a source calls things besides: its constants, and the names of a C program without the
 * underscore that the compiler puts before them. */
bool names_find_in_source(const Lab *lab, const char *name, uint16_t *address);
const char *names_at(const Lab *lab, uint16_t address); /* NULL if it has none. */

/* The closest name at or a little below the address, or NULL. */
const char *names_near(const Lab *lab, uint16_t address, uint16_t *start);

/* "0205", "0205 (loop)" or "0207 (loop+2)". */
void names_place(const Lab *lab, uint16_t address, char text[NAMES_PLACE_SIZE]);

#endif
