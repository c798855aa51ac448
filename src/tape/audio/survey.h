/* Finds where the sound in a file really is. libsndfile believes a header's length, and stops at
 * the first fault and at the end of the first stream. So the file is divided into parts, each
 * unbroken and under a true header, and every byte outside them is accounted for. */
#ifndef KIMLAB_TAPE_AUDIO_SURVEY_H
#define KIMLAB_TAPE_AUDIO_SURVEY_H

#include <stdio.h>

#include "tape/audio/parts.h"

/* There is always at least one part. */
AudioSurvey audio_survey(FILE *file);

void audio_survey_free(AudioSurvey *survey);

#endif
