#include "instruments/modem/station.h"

#include <math.h>

#include "instruments/modem/line_code.h"

enum { CLOSING_CHARACTERS = 2 };

static size_t encode_ascii(const char *text, size_t size, Buffer *codes)
{
    size_t count = 0;
    while (count < size && (uint8_t)text[count] < 0x80) {
        count++;
    }
    buffer_append(codes, text, count);
    return count;
}

bool station_send(Station *station, const char *text, size_t size, double baud, FiguresCase figures,
                  Cycle text_begins, Error *error)
{
    size_t kept = station->closing ? 0 : station->codes.size;
    Buffer codes = {0};
    size_t done = line_code_is_baudot(baud) ? ita2_encode(figures, text, size, &codes)
                                            : encode_ascii(text, size, &codes);
    bool ok = true;
    if (done < size) {
        uint8_t byte = (uint8_t)text[done];
        ok = FAIL(error, "%s has no '%c' (hex %02X); leave it out", line_code_name(baud),
                  byte < 0x80 && byte ? byte : '?', byte);
    } else if (kept + codes.size > STATION_MAX_CODES) {
        ok = FAIL(error, "a transmission takes at most %d characters; send it in parts",
                  STATION_MAX_CODES);
    } else {
        buffer_truncate(&station->codes, kept);
        buffer_append(&station->codes, codes.bytes, codes.size);
        station->text_begins = kept ? station->text_begins : text_begins;
        station->closing = false;
    }
    buffer_free(&codes);
    return ok;
}

static bool is_mark(Station *station, double baud, double stop_bits, Cycle now)
{
    if (now < station->text_begins) {
        return true;
    }
    unsigned data_bits = line_code_bits(baud);
    double frame_bits = 1 + data_bits + stop_bits;
    double bits = (double)(now - station->text_begins) * baud / CYCLES_PER_SECOND;
    size_t index = (size_t)(bits / frame_bits);
    if (index >= station->codes.size) {
        station->closing = true;
        if (index >= station->codes.size + CLOSING_CHARACTERS) {
            station_close(station);
        }
        return true;
    }
    unsigned frame = (station->codes.bytes[index] | ~0U << data_bits) << 1;
    return frame >> (unsigned)MAX(bits - (double)index * frame_bits, 0) & 1;
}

double station_sample(Station *station, const Tuning *tuning, double stop_bits, Cycle now)
{
    bool mark = is_mark(station, tuning->baud, stop_bits, now);
    station->phase += (mark ? tuning->mark_hz : tuning->space_hz) / DEMODULATOR_RATE_HZ;
    station->phase -= floor(station->phase);
    return sin(2 * PI * station->phase);
}

void station_close(Station *station)
{
    buffer_free(&station->codes);
    *station = (Station){0};
}

void station_state(Station *station, State *state)
{
    state_enter(state, "station");
    state_buffer(state, "codes", &station->codes, STATION_MAX_CODES);
    state_value(state, "text_begins", &station->text_begins);
    state_value(state, "closing", &station->closing);
    state_value(state, "phase", &station->phase);
    state_leave(state);
}
