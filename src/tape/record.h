/* One record of a cassette: what a scan finds, and what the encoder writes. */
#ifndef KIMLAB_TAPE_RECORD_H
#define KIMLAB_TAPE_RECORD_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#include "tape/timing.h"

/* tape/frame/verdict.h has the rule. These numbers are stored in snapshots, as are those of the
 * causes.
 */
typedef enum {
    TAPE_GOOD,     /* Read as it stands. */
    TAPE_REPAIRED, /* Some bits were unclear, and the checksum chose between their readings. */
    TAPE_COMBINED, /* Pieced together from copies on the same tape. */
    TAPE_DAMAGED,
    TAPE_UNCERTAIN, /* Whole, and probably right; but it is handed over only on request. */
} TapeVerdict;

typedef enum {
    TAPE_CAUSE_NONE,
    TAPE_CAUSE_DROPOUT,
    TAPE_CAUSE_NOISE,
    TAPE_CAUSE_SPEED_JUMP,
    TAPE_CAUSE_CUT_OFF,
    TAPE_CAUSE_CHECKSUM,  /* Every bit is clear, yet the sum is wrong. */
    TAPE_CAUSE_CHARACTER, /* Every bit is clear, yet a character has no place in the format. */
} TapeCause;

enum {
    TAPE_TEXT_ADDRESS = 0x0201,
    TAPE_MAX_RECORD_BYTES = 0x10000,
    TAPE_DESCRIPTION_SIZE = 384,
    TAPE_ID_SIZE = 3,
    TAPE_NAME_SIZE = 6,
};

/* What is known of one byte of a damaged record. These numbers are stored in snapshots. */
typedef enum {
    TAPE_BYTE_LOST,
    TAPE_BYTE_READABLE, /* Heard, and at its right distance from the other readable ones. */
    TAPE_BYTE_TAIL,     /* Heard, but its distance is known only from the record's end. */
    TAPE_BYTE_ADRIFT,   /* Its digits were heard, but not even which of them pair up is known. */
} TapeByteState;

typedef struct {
    TapeCause cause;
    double time_s;        /* Where in the recording the first fault lies. */
    size_t readable_size; /* The bytes before it. */
    bool header_lost;     /* The ID and the address are guesses. */
    bool checksum_lost;   /* So it may be another version of a record that it agrees with. */
    size_t agrees_with;   /* The number, from 1, of a sound record with all its bytes; or 0. */
    /* A TapeByteState for each byte, owned like the bytes. If NULL, only the first `readable_size`
     * are readable. */
    uint8_t *byte_states;
} TapeDamage;

typedef struct {
    size_t offset;
    size_t size;
} TapeStretch;

/* The encoder needs only the fields down to `name`. */
typedef struct {
    TapeFormat format;
    uint8_t id;       /* Text format: the name character. TRS-80: unused. */
    uint16_t address; /* Text format: always TAPE_TEXT_ADDRESS. TRS-80: unused. */
    uint8_t *bytes;   /* Text format: through the closing 00. */
    size_t size;      /* May be 0; and address + size may pass FFFF, where a KIM-1 wraps round. */
    /* TRS-80 only. False: each byte is two hex digits on the tape, and 0D ends them, as the KIM-1's
     * TRS-80 programs have it. True: `bytes` is all that follows A5 on the tape. */
    bool verbatim;
    char name[TAPE_NAME_SIZE]; /* AIM-65 only. If empty, the ID's two digits are written. */

    double start_s; /* The start of the leader. */
    double end_s;
    double speed;            /* Measured; 1 is nominal. */
    uint8_t channel;         /* From 1, if the records of a file lie on several; 0 for their mix. */
    uint8_t unheard_id_bits; /* F0, 0F or FF for the digits of `id` that are mere guesses. */
    TapeVerdict verdict;
    TapeDamage damage; /* Set unless the verdict is TAPE_GOOD. */
} TapeRecord;

/* "good", "repaired", "combined", "damaged", "uncertain". */
const char *tape_verdict_name(TapeVerdict verdict);

/* Whether a record with this verdict may be loaded, played or copied without a special request. */
bool tape_verdict_is_sound(TapeVerdict verdict);

/* A few words, such as "a dropout". */
const char *tape_cause_text(TapeCause cause);

/* False for TRS-80 records and those whose header is lost: they leave the address to the user. */
bool tape_record_has_address(const TapeRecord *record);

/* Whether it has an ID, all of which was heard. */
bool tape_record_has_id(const TapeRecord *record);

/* Two hex digits, with ? for each that was not heard. */
void tape_record_format_id(const TapeRecord *record, char text[TAPE_ID_SIZE]);

/* Whether there is nothing to remark on: it is good, and no digit of its ID is a guess. */
bool tape_record_is_flawless(const TapeRecord *record);

/* How many leading bytes may be handed over: all, or of a damaged record those before its fault. */
size_t tape_record_usable_size(const TapeRecord *record);

/* Steps through the runs of bytes in one state, from `TapeStretch stretch = {0}` on. All bytes of a
 * record that is not damaged are readable. */
bool tape_record_next_stretch(const TapeRecord *record, TapeByteState state, TapeStretch *stretch);

size_t tape_record_count_bytes(const TapeRecord *record, TapeByteState state);

/* Releases what a record from a scan owns. */
void tape_record_free(TapeRecord *record);

/* "ID 01  0200-02FF  256 bytes  hyper  0:00.5-0:06.8  speed 100%  good" */
void tape_record_describe(const TapeRecord *record, char line[TAPE_DESCRIPTION_SIZE]);

/* "damaged at 0:04.1, address 0283: a dropout; 131 bytes are readable", or just "good". */
void tape_record_describe_verdict(const TapeRecord *record, char line[TAPE_DESCRIPTION_SIZE]);

#endif
