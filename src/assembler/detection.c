#include "assembler/detection.h"

#include <string.h>

#include "assembler/characters.h"
#include "assembler/diagnostics.h"
#include "assembler/dialects/dialects.h"
#include "assembler/passes.h"
#include "base/text.h"

/* A comment that names an assembler outweighs any number of typical spellings. */
enum { NAME_WEIGHT = 16, TRUSTED_SCORE = 2, SCANNED_BYTES = 64 << 10, SIGN_LIMIT = 128 };

typedef struct {
    const AsmRequest *request;
    Sources *sources;
    unsigned scores[ASM_DIALECT_COUNT];
    AsmDialect order[ASM_DIALECT_COUNT];
    size_t count;
} Search;

typedef struct {
    Text word;
    AsmDialect dialect;
    bool is_name;
} Sign;

static size_t list_signs(Sign signs[SIGN_LIMIT])
{
    size_t count = 0;
    for (AsmDialect dialect = ASM_DIALECT_CA65; dialect < ASM_DIALECT_COUNT; dialect++) {
        const char *word = asm_dialect(dialect)->signs;
        for (size_t size = 0; count < SIGN_LIMIT && asm_next_listed(&word, &size);) {
            const bool is_name = *word == '=';
            signs[count++] = (Sign){{word + is_name, size - is_name}, dialect, is_name};
        }
    }
    return count;
}

static bool is_sign(const Sign *sign, const char *word, size_t size)
{
    bool is_same = sign->word.size == size;
    for (size_t i = 0; is_same && i < size; i++) {
        is_same = (word[i] | 0x20) == (sign->word.at[i] | 0x20);
    }
    return is_same;
}

/* Names count in comments, and spellings outside them; each once. */
static void weigh_signs(Search *search)
{
    Sign signs[SIGN_LIMIT];
    const size_t count = list_signs(signs);
    const char *text = buffer_text(&search->sources->files[0].content);
    bool is_comment = false;
    for (const char *at = text; *at && at < text + SCANNED_BYTES;) {
        is_comment = *at == ';' || (is_comment && !asm_ends_line(*at));
        const char *end = asm_after_word(is_comment ? 0 : RULE_DOT_IN_NAMES,
                                         at + (!is_comment && asm_is_one_of(*at, ".!#")));
        for (size_t i = 0; end > at + 1 && i < count; i++) {
            if (signs[i].is_name == is_comment && is_sign(&signs[i], at, (size_t)(end - at))) {
                search->scores[signs[i].dialect] += signs[i].is_name ? NAME_WEIGHT : 1;
                signs[i].word.size = 0;
            }
        }
        at = MAX(end, at + 1);
    }
}

/* ca65 stays first, so that whatever it accepts gets its bytes. */
static void rank_dialects(Search *search)
{
    for (AsmDialect dialect = ASM_DIALECT_CA65; dialect < ASM_DIALECT_COUNT; dialect++) {
        size_t at = search->count++;
        for (; at > 1 && search->scores[search->order[at - 1]] < search->scores[dialect]; at--) {
            search->order[at] = search->order[at - 1];
        }
        search->order[at] = dialect;
    }
}

static Unit *try_rules(const Search *search, AsmDialect dialect, Rules flipped,
                       size_t syntax_error_limit)
{
    Unit *unit = asm_unit_new(search->request, search->sources, dialect);
    unit->is_likely = search->scores[dialect] > 0;
    /* The signs of ca65 say nothing of the features that it was run with. */
    unit->is_trusted =
        search->request->dialect == dialect ||
        (search->scores[dialect] >= TRUSTED_SCORE && dialect != ASM_DIALECT_CA65_LOOSE);
    unit->syntax_error_limit = syntax_error_limit;
    unit->flipped_rules = flipped;
    asm_run_passes(unit);
    return unit;
}

/* Most assemblers have an option that reverses their rule for letter case. */
static Unit *try_dialect(const Search *search, AsmDialect dialect, size_t syntax_error_limit)
{
    Unit *unit = try_rules(search, dialect, 0, syntax_error_limit);
    if (!unit->is_likely || unit->result->error_count == 0 || unit->pass.syntax_error_count > 0 ||
        unit->has_met_limit) {
        return unit;
    }
    Unit *other = try_rules(search, dialect, RULE_ANY_CASE, 0);
    if (other->result->error_count > 0) {
        asm_unit_free(other);
        return unit;
    }
    const AsmDiagnostic *first = unit->result->diagnostics;
    while (!first->is_error) {
        first++;
    }
    asm_report_at(other, PROBLEM_WARNING, first->place,
                  asm_follows(other, RULE_ANY_CASE) ? "so letter case is ignored in all names"
                                                    : "so letter case tells names apart",
                  "%s", first->message);
    asm_unit_free(unit);
    return other;
}

/* Whether the unit's errors are the source's own, so that no other dialect should excuse them. */
static bool is_final(const Unit *unit)
{
    const Pass *pass = &unit->pass;
    return unit->result->error_count == 0 || unit->has_met_limit ||
           (pass->syntax_error_count == 0 &&
            (pass->has_own_error || pass->is_misplaced || unit->has_layout));
}

static void warn_of_rivals(const Search *search, size_t index, Unit *winner)
{
    const AsmDialect dialect = search->order[index];
    while (++index < search->count &&
           search->scores[search->order[index]] == search->scores[dialect]) {
        Unit *rival = try_dialect(search, search->order[index], 0);
        const bool differs =
            rival->result->error_count == 0 &&
            memcmp(rival->result->image.bytes, winner->result->image.bytes, IMAGE_SIZE) != 0;
        asm_unit_free(rival);
        if (differs) {
            asm_report_at(winner, PROBLEM_WARNING, (AsmPlace){0},
                          "choose with --dialect, or name the assembler in a comment",
                          "it is read as %s, but would also pass as %s, with other bytes",
                          ASM_DIALECT_NAMES[dialect], ASM_DIALECT_NAMES[search->order[index]]);
            return;
        }
    }
}

/* With as many errors, a dialect that the source shows signs of beats one that it does not. */
static bool is_closer(const Unit *unit, const Unit *best)
{
    if (unit->pass.syntax_error_count > unit->syntax_error_limit) {
        return false;
    }
    const size_t count = unit->result->error_count;
    const size_t best_count = best->result->error_count;
    return count < best_count || (count == best_count && unit->is_likely && !best->is_likely);
}

static Unit *find_closest(const Search *search)
{
    Unit *best = try_dialect(search, search->order[0], SIZE_MAX);
    for (size_t i = 1;
         i < search->count && best->pass.syntax_error_count > 0 && !best->has_met_limit; i++) {
        Unit *unit = try_dialect(search, search->order[i], best->pass.syntax_error_count);
        const bool is_better = is_closer(unit, best);
        asm_unit_free(is_better ? best : unit);
        best = is_better ? unit : best;
    }
    return best;
}

Unit *asm_assemble_in_best_dialect(const AsmRequest *request, Sources *sources)
{
    Search search = {.request = request, .sources = sources};
    if (request->dialect != ASM_DIALECT_AUTO) {
        search.scores[request->dialect] = NAME_WEIGHT;
        return try_dialect(&search, request->dialect, SIZE_MAX);
    }
    weigh_signs(&search);
    /* A linker configuration is a sign of ca65. */
    search.scores[ASM_DIALECT_CA65_LOOSE] += request->layout_path ? NAME_WEIGHT : 0;
    rank_dialects(&search);
    /* If ca65's only errors are in values: the best of the dialects of which that is true. */
    Unit *understood = NULL;
    for (size_t i = 0; i < search.count; i++) {
        Unit *unit = try_dialect(&search, search.order[i], 0);
        if (is_final(unit)) {
            if (i > 0 && unit->result->error_count == 0 && unit->pass.is_contested) {
                warn_of_rivals(&search, i, unit);
            }
            asm_unit_free(understood);
            return unit;
        }
        const bool is_better = unit->pass.syntax_error_count == 0 &&
                               (understood ? is_closer(unit, understood) : i == 0);
        asm_unit_free(is_better ? understood : unit);
        understood = is_better ? unit : understood;
    }
    return understood ? understood : find_closest(&search);
}
