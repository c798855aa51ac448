/* How well a few typed letters name something. */
#ifndef KIMLAB_UI_FINDER_FUZZY_H
#define KIMLAB_UI_FINDER_FUZZY_H

#include <stddef.h>

/* What one word of a query scores, at best, for each kind of match. */
enum {
    FUZZY_IN_WORDS = 100, /* It starts a word of the description. */
    FUZZY_SCATTERED = 300,
    FUZZY_MISTYPED = 350,
    FUZZY_INSIDE = 400,
    FUZZY_WORD_START = 600,
    FUZZY_START = 800,
    FUZZY_WHOLE = 1000,
};

/* Every word of `query` must match one of the names, or else one of the descriptions; both lists
 * end with NULL. Case does not matter. Returns 0 if not, or else more for a better match. */
int fuzzy_score(const char *query, const char *const *names, const char *const *descriptions);

#endif
