/* Writes signals, given as their changes, to a file in the format of its extension: sound, a value
 * change dump (.vcd) or a table (.csv). It streams, and nothing is at the path until commit. */
#ifndef KIMLAB_INSTRUMENTS_SCOPE_SIGNAL_FILE_H
#define KIMLAB_INSTRUMENTS_SCOPE_SIGNAL_FILE_H

#include "sim/cycle.h"
#include "sim/signals.h"

enum { SIGNAL_FILE_MAX_HOURS = 3, SIGNAL_FILE_MAX_TEXT_BYTES = 1 << 30 };

typedef struct SignalFile SignalFile;

/* NULL on failure. `volts` holds the first values, by SignalId. Time counts from 0. */
SignalFile *signal_file_open(const char *path, const Signals *signals, SignalMask set,
                             const double volts[SIGNALS_MAX], Error *error);

/* `at` must not run backwards. */
void signal_file_change(SignalFile *file, Cycle at, SignalId signal, double volts);

/* Whether a limit has been reached by `at`, or a write has failed. It then takes no more. */
bool signal_file_has_ended(const SignalFile *file, Cycle at);

/* Both release the file. One that reached a limit is kept up to there, and is a failure too. */
bool signal_file_commit(SignalFile *file, Cycle end, Error *error);
void signal_file_discard(SignalFile *file);

#endif
