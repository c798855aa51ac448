#include "ui/finder/fuzzy.h"

#include <stdbool.h>
#include <string.h>

#include "base/macros.h"
#include "base/text.h"

enum { SHORTEST_MISTYPED = 4, SHORTEST_INSIDE = 2, WHOLE_WORD_BONUS = 50, GAP_PENALTY = 30 };

typedef struct {
    const char *letters;
    size_t length;
} Typed;

static bool is_in_word(char letter)
{
    const char upper = text_upper(letter);
    return (upper >= 'A' && upper <= 'Z') || (letter >= '0' && letter <= '9');
}

static bool starts_word(const char *text, size_t at)
{
    return at == 0 || !is_in_word(text[at - 1]);
}

static bool is_same(char a, char b)
{
    return text_upper(a) == text_upper(b);
}

static size_t common_length(Typed word, const char *text)
{
    size_t length = 0;
    while (length < word.length && is_same(word.letters[length], text[length])) {
        length++;
    }
    return length;
}

/* Whether `text` starts with the word, but for one letter that is wrong, too many or swapped. */
static bool is_mistyped(Typed word, const char *text)
{
    const size_t at = common_length(word, text);
    if (word.length < SHORTEST_MISTYPED || at == 0 || at == word.length) {
        return false;
    }
    const Typed rest = {word.letters + at + 1, word.length - at - 1};
    if (common_length(rest, text + at) == rest.length ||
        (text[at] && common_length(rest, text + at + 1) == rest.length)) {
        return true;
    }
    return rest.length > 0 && is_same(rest.letters[0], text[at]) &&
           is_same(word.letters[at], text[at + 1]) &&
           common_length((Typed){rest.letters + 1, rest.length - 1}, text + at + 2) ==
               rest.length - 1;
}

/* The letters in order, from the start of `text`. A jump into the middle of a word costs most. */
static int score_scattered(Typed word, const char *text)
{
    int score = FUZZY_SCATTERED;
    size_t at = 0;
    for (size_t i = 0; i < word.length; i++, at++) {
        const size_t from = at;
        while (text[at] && !is_same(text[at], word.letters[i])) {
            at++;
        }
        if (!text[at] || (i == 0 && at > 0)) {
            return 0;
        }
        score -= at == from ? 0 : starts_word(text, at) ? 5 : GAP_PENALTY + 5 * (int)(at - from);
    }
    return score > FUZZY_IN_WORDS ? score : 0;
}

static int score_at(Typed word, const char *name, size_t at)
{
    const bool is_there = common_length(word, name + at) == word.length;
    if (!starts_word(name, at)) {
        return is_there && word.length >= SHORTEST_INSIDE ? FUZZY_INSIDE : 0;
    }
    if (!is_there) {
        return is_mistyped(word, name + at) ? FUZZY_MISTYPED : score_scattered(word, name + at);
    }
    const char next = name[at + word.length];
    if (at == 0 && (!next || strcmp(name + word.length, "…") == 0)) {
        return FUZZY_WHOLE;
    }
    return (at == 0 ? FUZZY_START : FUZZY_WORD_START) + (is_in_word(next) ? 0 : WHOLE_WORD_BONUS);
}

static int score_word(Typed word, const char *const *names, const char *const *descriptions)
{
    int best = 0;
    for (; *names; names++) {
        for (size_t at = 0; (*names)[at]; at++) {
            const int score = score_at(word, *names, at);
            best = MAX(best, score);
        }
    }
    for (; best == 0 && *descriptions; descriptions++) {
        for (size_t at = 0; (*descriptions)[at]; at++) {
            if (starts_word(*descriptions, at) &&
                common_length(word, *descriptions + at) == word.length) {
                best = FUZZY_IN_WORDS;
            }
        }
    }
    return best;
}

int fuzzy_score(const char *query, const char *const *names, const char *const *descriptions)
{
    int sum = 0;
    int count = 0;
    for (query += strspn(query, " "); *query; query += strspn(query, " ")) {
        const Typed word = {query, strcspn(query, " ")};
        const int score = score_word(word, names, descriptions);
        if (score == 0) {
            return 0;
        }
        sum += score;
        count++;
        query += word.length;
    }
    return count > 0 ? sum / count : 1;
}
