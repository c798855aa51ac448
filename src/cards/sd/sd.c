#include "cards/sd/sd.h"

#include <string.h>

#include "base/text.h"
#include "host/folder.h"

enum { DIRECTION_PIN = SIGNAL_PB0, STROBE_PIN = SIGNAL_PB1, ACK_PIN = SIGNAL_PB2 };

/* Inferred. It is long enough for an IRQ to be seen, and over before a handler returns. */
enum { PULSE_CYCLES = 12 };

/* A web page stores a whole disk image each time. */
#define KEEP_INTERVAL_S 0.25

enum { FOLDER, CLOCK };
enum { CLOCK_HOST, CLOCK_2000 };

static const Setting settings[] = {
    [FOLDER] = {"folder", SETTING_FOLDER, "none",
                .help = "The folder that is the card; 'own' is one among kimlab's own files"},
    [CLOCK] = {"clock", SETTING_CHOICE, "host", .choices = (const char *[]){"host", "2000", NULL},
               .help = "The clock starts at the host's time, or at New Year 2000"},
};

static Cycle now_of(const SdCard *card)
{
    return card->device.sim->clock.now;
}

static void drive_pins(SdCard *card)
{
    const SdFirmware *firmware = &card->firmware;
    const uint8_t data = card->is_offering ? firmware->reply.bytes[firmware->reply_sent] : 0xFF;
    signals_pull_low(&card->device.sim->signals, card->pins,
                     port_signals((uint8_t)~data, 0) | (card->ack ? 0 : signal_bit(ACK_PIN)) |
                         (card->is_pulsing ? signal_bit(card->device.signal) : 0));
}

static void plan_pulse(SdCard *card, Cycle cycles)
{
    clock_schedule(&card->device.sim->clock, &card->pulse_edge,
                   card->firmware.pulse_cycles ? now_of(card) + cycles : CYCLE_NEVER);
}

static void pulse(void *context)
{
    SdCard *card = context;
    card->is_pulsing = !card->is_pulsing;
    plan_pulse(card, card->is_pulsing ? PULSE_CYCLES : card->firmware.pulse_cycles - PULSE_CYCLES);
    drive_pins(card);
}

static void restart_pulse(SdCard *card)
{
    card->is_pulsing = false;
    plan_pulse(card, card->firmware.pulse_cycles);
}

static void start_afresh(SdCard *card)
{
    sd_firmware_reset(&card->firmware);
    card->ack = card->has_taken = card->is_offering = false;
    card->reset_seen_at = card->device.board->reset_ended_at;
    restart_pulse(card);
}

static void take_byte(SdCard *card)
{
    const Cycle pulse_cycles = card->firmware.pulse_cycles;
    card->has_taken = true;
    sd_firmware_receive(&card->firmware, port_a_bits(card->device.sim->signals.levels),
                        now_of(card));
    if (card->firmware.pulse_cycles != pulse_cycles) {
        restart_pulse(card);
    }
}

/* A reset lets the pins float high, which must not be taken for a byte of a sector. */
static void follow_handshake(void *context, SignalMask changed)
{
    (void)changed;
    SdCard *card = context;
    SdFirmware *firmware = &card->firmware;
    const Board *board = card->device.board;
    const Signals *signals = &card->device.sim->signals;
    const bool board_sends = signals_level(signals, DIRECTION_PIN);
    const bool strobe = signals_level(signals, STROBE_PIN);
    const bool is_resetting = board->in_reset || board->reset_ended_at == now_of(card);
    const bool rises = strobe && !card->strobe && !is_resetting;
    card->strobe = strobe;
    if (is_resetting || board->reset_ended_at != card->reset_seen_at) {
        start_afresh(card);
    }
    if (rises && board_sends) {
        card->is_offering = false;
        take_byte(card);
    } else if (rises && card->is_offering) {
        firmware->reply_sent++;
    }
    card->has_taken = card->has_taken && strobe;
    card->is_offering = !board_sends && !strobe && firmware->reply_sent < firmware->reply.size;
    card->ack = card->has_taken || card->is_offering;
    drive_pins(card);
}

static void init(Device *device)
{
    SdCard *card = (SdCard *)device;
    Sim *sim = device->sim;
    card->handshake = signals_add_listener(&sim->signals, follow_handshake, card);
    card->pins = signals_add_driver(&sim->signals, "sd");
    clock_add_event(&sim->clock, &card->pulse_edge, "sd", pulse, card);
    card->firmware.medium.folder = device->settings.file;
    card->firmware.medium.replaying = &sim->replaying;
}

static bool prepare(Device *device, const Settings *wanted, const Progress *progress, Error *error)
{
    (void)device;
    (void)progress;
    return !wanted->file[0] || folder_exists(wanted->file) ||
           FAIL(error, "%s: there is no such folder", wanted->file);
}

static void start(Device *device)
{
    SdCard *card = (SdCard *)device;
    const bool from_host = device->settings.values[CLOCK].choice == CLOCK_HOST;
    const bool is_new_card =
        !card->is_started || strcmp(card->started_folder, device->settings.file) != 0;
    signals_listen(&device->sim->signals, card->handshake,
                   signal_bit(DIRECTION_PIN) | signal_bit(STROBE_PIN));
    if (!device_is_restoring(device)) {
        if (!card->is_started || from_host != card->started_from_host) {
            sd_clock_start(&card->firmware.clock, now_of(card), from_host);
        }
        if (is_new_card) {
            start_afresh(card);
            card->strobe = signals_level(&device->sim->signals, STROBE_PIN);
            buffer_truncate(&card->config_warnings, 0);
            sd_drives_load_config(&card->firmware.drives, &card->firmware.medium,
                                  &card->config_warnings);
            drive_pins(card);
        }
    }
    card->is_started = true;
    card->started_from_host = from_host;
    text_copy(card->started_folder, sizeof card->started_folder, device->settings.file);
}

static void stop(Device *device)
{
    SdCard *card = (SdCard *)device;
    start_afresh(card);
    sd_medium_keep(&card->firmware.medium);
    signals_listen(&device->sim->signals, card->handshake, 0);
    signals_pull_low(&device->sim->signals, card->pins, 0);
    card->is_started = false;
}

static void visit_state(Device *device, State *state)
{
    SdCard *card = (SdCard *)device;
    sd_firmware_state(&card->firmware, state);
    state_value(state, "strobe", &card->strobe);
    state_value(state, "ack", &card->ack);
    state_value(state, "has_taken", &card->has_taken);
    state_value(state, "is_offering", &card->is_offering);
    state_require(state, "is_offering",
                  !card->is_offering || card->firmware.reply_sent < card->firmware.reply.size);
    state_value(state, "is_pulsing", &card->is_pulsing);
    state_value(state, "reset_seen_at", &card->reset_seen_at);
}

static void destroy(Device *device)
{
    SdCard *card = (SdCard *)device;
    sd_medium_free(&card->firmware.medium);
    buffer_free(&card->firmware.reply);
    buffer_free(&card->config_warnings);
}

static const char *file_warnings(const Device *device)
{
    return buffer_text(&((const SdCard *)device)->config_warnings);
}

static bool poll(Device *device, double now_s, Buffer *command, Error *warning)
{
    (void)command;
    SdCard *card = (SdCard *)device;
    SdMedium *medium = &card->firmware.medium;
    if (now_s - card->kept_at_s >= KEEP_INTERVAL_S) {
        card->kept_at_s = now_s;
        sd_medium_keep(medium);
    }
    if (medium->problem.message[0]) {
        *warning = medium->problem;
        medium->problem.message[0] = '\0';
    }
    return false;
}

void sd_describe(const SdCard *card, Buffer *text)
{
    const SdFirmware *firmware = &card->firmware;
    const char *folder = card->device.settings.file;
    buffer_printf(text, "folder: %s\n", folder[0] ? folder : "none");
    for (unsigned i = 0; i < SD_DRIVE_COUNT; i++) {
        const SdDrive *drive = &firmware->drives.drives[i];
        if (drive->name[0]) {
            buffer_printf(text, "drive %u: %s%s\n", i, drive->name,
                          drive->read_only ? ", read-only" : "");
        }
    }
    if (firmware->file.mode != SD_CLOSED) {
        buffer_printf(text, "%s: %s, at byte %u\n",
                      firmware->file.mode == SD_READING ? "reading" : "writing",
                      firmware->file.name, (unsigned)firmware->file.position);
    }
    if (sd_medium_is_protected(&firmware->medium) && !card->device.sim->replaying &&
        card->reset_seen_at == card->device.board->reset_ended_at) {
        buffer_append_text(text, "write-protected until RS\n");
    }
}

const DeviceOps sd_ops = {
    .name = "sd",
    .title = "SD card",
    .summary = "Corsham's SD card system: files, disk images and a clock, on PA0-PA7 and PB0-PB2",
    .size = sizeof(SdCard),
    .is_card = true,
    /* It keeps off port A until it is called on these. */
    .unshared_pins =
        (SignalMask)1 << DIRECTION_PIN | (SignalMask)1 << STROBE_PIN | (SignalMask)1 << ACK_PIN,
    .settings = settings,
    .setting_count = COUNT_OF(settings),
    .fixed_inputs = SIGNALS_PORT_A | (SignalMask)1 << DIRECTION_PIN | (SignalMask)1 << STROBE_PIN,
    .fixed_outputs = (SignalMask)1 << ACK_PIN,
    .own_signals = {{"sd.pulse", SIGNAL_LOGIC, .is_socket = false}},
    .init = init,
    .prepare = prepare,
    .start = start,
    .stop = stop,
    .state = visit_state,
    .destroy = destroy,
    .file_warnings = file_warnings,
    .poll = poll,
};
