/* Turns a reading into a record: its bytes, whether they can be trusted, and if not, why.
 *
 * A verdict can be trusted, and this is the one place that gives it. The checksum is a plain sum,
 * so the signal itself must vouch for all that a sum cannot see:
 *
 *   - The ID is not summed. A digit of it that was not clearly heard is reported as unknown.
 *   - Zeros add nothing. Where the phase jumps among them, the length is unknown.
 *   - Errors can cancel. The best reading that fits the sum must far outweigh all others that do.
 *   - Two versions can have one sum. Records that clearly differ anywhere are not copies, and the
 *     sum cannot both repair a pair of copies and prove that they are a pair.
 *
 * What is whole but falls short of this is TAPE_UNCERTAIN. */
#ifndef KIMLAB_TAPE_FRAME_VERDICT_H
#define KIMLAB_TAPE_FRAME_VERDICT_H

#include "tape/frame/reading.h"

/* The caller frees the record's bytes. */
TapeRecord verdict_make_record(const Reading *reading);

TapeVerdict verdict_of(const Reading *reading);

/* Whether `a` is the better verdict. */
bool verdict_outranks(TapeVerdict a, TapeVerdict b);

/* Voids the digits at which the phase jumps, unless the checksum shows that nothing is missing. */
void verdict_void_splices(Reading *reading);

/* Whether bytes of 00 could have been cut out beside this digit. */
bool verdict_is_among_zeros(const Reading *reading, size_t index);

/* Whether two digits differ by more than noise can explain. Their records are then no copies. */
bool verdict_digits_differ(const Digit *a, const Digit *b);

/* The verdict that a record earns from `result`, which was made from it and its copies together.
 * `is_disputed` if they differed somewhere, though not clearly. */
TapeVerdict verdict_of_copies(const Reading *own, const TapeRecord *result, bool is_disputed);

#endif
