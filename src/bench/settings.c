#include "bench/settings.h"

#include <inttypes.h>

#include "base/parse.h"
#include "base/text.h"

static bool parse_signal(SettingKind kind, const char *text, const Signals *signals,
                         SignalId *signal, Error *error)
{
    if (text_equal_nocase(text, "none")) {
        *signal = NO_SIGNAL;
        return true;
    }
    if (!signals_find(signals, text, signal, error)) {
        return false;
    }
    if (kind == SETTING_OUTPUT && signals_is_analog(signals, *signal)) {
        return FAIL(error, "%s is analogue, and this output is a logic level; name a pin", text);
    }
    return true;
}

static bool parse_value(const Setting *setting, const char *text, const Signals *signals,
                        SettingValue *value, Error *error)
{
    double lowest = setting->lowest;
    double highest = setting->highest;
    uint32_t address = 0;
    switch (setting->kind) {
    case SETTING_NUMBER:
        return (parse_real(text, &value->number) && value->number >= lowest &&
                value->number <= highest) ||
               FAIL(error, "'%.40s' is not a number from %g to %g%s%s", text, lowest, highest,
                    setting->unit ? " " : "", setting->unit ? setting->unit : "");
    case SETTING_TIME:
        return (parse_microseconds(text, &value->cycles) && (double)value->cycles >= lowest &&
                (double)value->cycles <= highest) ||
               FAIL(error, "'%.40s' is not a time from %gus to %gs, with its unit", text, lowest,
                    highest / CYCLES_PER_SECOND);
    case SETTING_CHOICE:
        return parse_choice(text, setting->choices, &value->choice, error);
    case SETTING_SWITCH:
        return parse_switch(text, &value->on, error);
    case SETTING_ADDRESS:
        if (setting->may_be_auto && text_equal_nocase(text, "auto")) {
            return true;
        }
        if (!parse_hex(text, (uint32_t)highest, &address) || address < lowest) {
            return FAIL(error, "'%.40s' is not hex from %04X to %04X", text, (unsigned)lowest,
                        (unsigned)highest);
        }
        value->address = (uint16_t)address;
        return true;
    default:
        return parse_signal(setting->kind, text, signals, &value->signal, error);
    }
}

bool setting_parse(const Setting *table, size_t index, const char *text, const Signals *signals,
                   Settings *settings, Error *error)
{
    if (setting_is_path(&table[index])) {
        text_copy(settings->file, sizeof settings->file,
                  text_equal_nocase(text, "none") ? "" : text);
        return true;
    }
    SettingValue value = {0};
    if (!parse_value(&table[index], text, signals, &value, error)) {
        error_prefix(error, "%s", table[index].name);
        return false;
    }
    settings->values[index] = value;
    return true;
}

static void format_number(double number, Buffer *text)
{
    char digits[32];
    double read_back = 0;
    text_format(digits, sizeof digits, "%.15g", number);
    if (!parse_real(digits, &read_back) || read_back != number) {
        text_format(digits, sizeof digits, "%.17g", number);
    }
    buffer_append_text(text, digits);
}

static void format_time(Cycle cycles, Buffer *text)
{
    if (cycles % CYCLES_PER_SECOND == 0) {
        buffer_printf(text, "%" PRIu64 "s", cycles / CYCLES_PER_SECOND);
    } else if (cycles % CYCLES_PER_MS == 0) {
        buffer_printf(text, "%" PRIu64 "ms", cycles / CYCLES_PER_MS);
    } else {
        buffer_printf(text, "%" PRIu64 "us", cycles);
    }
}

void setting_format(const Setting *table, size_t index, const Settings *settings,
                    const Signals *signals, Buffer *text)
{
    SettingValue value = settings->values[index];
    switch (table[index].kind) {
    case SETTING_NUMBER:
        format_number(value.number, text);
        break;
    case SETTING_TIME:
        format_time(value.cycles, text);
        break;
    case SETTING_CHOICE:
        buffer_append_text(text, table[index].choices[value.choice]);
        break;
    case SETTING_SWITCH:
        buffer_append_text(text, value.on ? "on" : "off");
        break;
    case SETTING_ADDRESS:
        if (table[index].may_be_auto && !value.address) {
            buffer_append_text(text, "auto");
        } else {
            buffer_printf(text, "%04X", value.address);
        }
        break;
    case SETTING_INPUT:
    case SETTING_OUTPUT:
        buffer_append_text(text, value.signal == NO_SIGNAL ? "none" : signals->names[value.signal]);
        break;
    case SETTING_FILE:
    case SETTING_FOLDER:
        buffer_append_text(text, settings->file[0] ? settings->file : "none");
        break;
    }
}
