#include "bench/bench.h"

#include <assert.h>
#include <stdlib.h>
#include <string.h>

#include "base/memory.h"
#include "base/text.h"

#define OPEN_COLLECTOR_LINES                                                                       \
    (signal_bit(SIGNAL_NMI) | signal_bit(SIGNAL_IRQ) | signal_bit(SIGNAL_TTY_RX))
#define BOARD_OUTPUTS                                                                              \
    (signal_bit(SIGNAL_TTY_TX) | signal_bit(SIGNAL_TTY_PB0) | signal_bit(SIGNAL_TAPE_OUT) |        \
     signal_bit(SIGNAL_PLL))

static Device *create_device(Bench *bench, const DeviceOps *ops)
{
    assert(ops->setting_count <= DEVICE_MAX_SETTINGS);
    Device *device = memory_new(1, ops->size);
    *device = (Device){.ops = ops, .bench = bench, .sim = bench->board->sim, .board = bench->board};
    device->signal = (SignalId)device->sim->signals.count;
    for (size_t i = 0; i < COUNT_OF(ops->own_signals) && ops->own_signals[i].name; i++) {
        signals_add(&device->sim->signals, ops->own_signals[i].name, ops->own_signals[i].kind);
    }
    return device;
}

void bench_init(Bench *bench, Board *board, const BoardOps *const *board_kinds,
                const DeviceOps *const *kinds)
{
    *bench = (Bench){.board = board, .board_kinds = board_kinds};
    for (size_t i = 0; kinds[i]; i++) {
        assert(i < BENCH_MAX_DEVICES);
        bench->devices[bench->device_count++] = create_device(bench, kinds[i]);
        bench->may_want_warp |= (uint64_t)(kinds[i]->wants_warp != NULL) << i;
    }
    wiring_init(&bench->wiring, &board->sim->signals);
    multimeter_init(&bench->multimeter, board->sim);
    for (size_t i = 0; i < bench->device_count; i++) {
        Device *device = bench->devices[i];
        device->settings = device_initial_settings(device);
        if (device->ops->init) {
            device->ops->init(device);
        }
    }
    for (size_t i = 0; i < bench->device_count; i++) {
        if (bench->devices[i]->ops->presence != DEVICE_OPTIONAL) {
            device_switch_on(bench->devices[i], &bench->devices[i]->settings);
        }
    }
}

bool bench_finish(Bench *bench, Error *error)
{
    bool ok = true;
    for (size_t i = 0; i < bench->device_count; i++) {
        Device *device = bench->devices[i];
        ok = (!device->ops->finish || device->ops->finish(device, error)) && ok;
    }
    return ok;
}

void bench_destroy(Bench *bench)
{
    for (size_t i = 0; i < bench->device_count; i++) {
        if (bench->devices[i]->ops->destroy) {
            bench->devices[i]->ops->destroy(bench->devices[i]);
        }
        free(bench->devices[i]);
    }
    bench->device_count = 0;
}

static void strip(Bench *bench, bool keeps_cards)
{
    wiring_clear(&bench->wiring);
    for (size_t i = 0; i < bench->device_count; i++) {
        Device *device = bench->devices[i];
        if (keeps_cards && device->stays) {
            device_switch_off(device);
            device_switch_on(device, &device->settings);
            device->stays = true;
        } else if (device->ops->presence != DEVICE_BUILT_IN) {
            device_switch_off(device);
            device->settings = device_initial_settings(device);
        }
        if (device->ops->presence == DEVICE_ATTACHED_AT_START) {
            device_switch_on(device, &device->settings);
        }
    }
}

void bench_strip(Bench *bench)
{
    strip(bench, false);
}

const char *bench_unsaved(const Bench *bench)
{
    const char *work = NULL;
    for (size_t i = 0; !work && i < bench->device_count; i++) {
        const Device *device = bench->devices[i];
        work = device->ops->unsaved ? device->ops->unsaved(device) : NULL;
    }
    return work;
}

bool bench_wants_warp(const Bench *bench)
{
    for (uint64_t left = bench->may_want_warp; left; left &= left - 1) {
        const Device *device = bench->devices[__builtin_ctzll(left)];
        if (device->ops->wants_warp(device)) {
            return true;
        }
    }
    return false;
}

void bench_on_trigger(Bench *bench, void (*triggered)(void *context), void *context)
{
    for (size_t i = 0; i < bench->device_count; i++) {
        Device *device = bench->devices[i];
        if (device->ops->on_trigger) {
            device->ops->on_trigger(device, triggered, context);
        }
    }
}

static void wire_beeper(Bench *bench)
{
    const Board *board = bench->board;
    SignalId speaker = 0;
    Error none;
    if (board->ops->beeper && signals_find(&board->sim->signals, "speaker", &speaker, &none)) {
        bench_wire(bench, board->ops->beeper(board), speaker, &none);
    }
}

void bench_clear(Bench *bench)
{
    strip(bench, true);
    wire_beeper(bench);
    for (size_t i = 0; i < bench->device_count; i++) {
        if (bench->devices[i]->ops->clear) {
            bench->devices[i]->ops->clear(bench->devices[i]);
        }
    }
}

void *bench_device(const Bench *bench, const DeviceOps *ops)
{
    size_t i = 0;
    while (bench->devices[i]->ops != ops) {
        i++;
        assert(i < bench->device_count);
    }
    return bench->devices[i];
}

bool bench_find(const Bench *bench, const char *name, Device **device, Error *error)
{
    const char *names[BENCH_MAX_DEVICES + 1] = {0};
    for (size_t i = 0; i < bench->device_count; i++) {
        names[i] = bench->devices[i]->ops->name;
    }
    int index = text_find_nocase(names, name);
    if (index < 0) {
        char list[ERROR_MESSAGE_SIZE / 2];
        text_join(list, sizeof list, names);
        return FAIL(error, "there is no device '%.40s'; choose from %s", name, list);
    }
    *device = bench->devices[index];
    return true;
}

bool bench_may_drive(const Bench *bench, SignalId signal, const Device *except, Error *error)
{
    const Signals *signals = &bench->board->sim->signals;
    const char *name = signals->names[signal];
    if (signal_bit(signal) & OPEN_COLLECTOR_LINES) {
        return true;
    }
    const BoardOps *ops = bench->board->ops;
    if (signal_bit(signal) & BOARD_OUTPUTS ||
        (ops->beeper && signal == ops->beeper(bench->board))) {
        return FAIL(error, "%s is an output of the board, and nothing else can drive it", name);
    }
    for (size_t i = 0; i < bench->device_count; i++) {
        const Device *other = bench->devices[i];
        if (other == except) {
            continue;
        }
        if (signal_bit(signal) & device_own_outputs(other)) {
            return FAIL(error, "%s is the output of the %s, and nothing else can drive it", name,
                        other->ops->name);
        }
        if (other->attached && signal_bit(signal) & device_outputs(other, &other->settings)) {
            return FAIL(error,
                        "two outputs would drive %s: the %s does already; set it otherwise, or use "
                        "'detach %s'",
                        name, other->ops->name, other->ops->name);
        }
    }
    for (size_t i = 0; i < bench->wiring.count; i++) {
        if (bench->wiring.wires[i].to == signal) {
            const char *from = signals->names[bench->wiring.wires[i].from];
            return FAIL(error, "two outputs would drive %s: %s does already; use 'unwire %s %s'",
                        name, from, from, name);
        }
    }
    return true;
}

const char *bench_driver_name(const Bench *bench, SignalId signal)
{
    for (size_t i = 0; i < bench->device_count; i++) {
        const Device *device = bench->devices[i];
        if (device->attached && signal_bit(signal) & device_outputs(device, &device->settings)) {
            return device->ops->name;
        }
    }
    for (size_t i = 0; i < bench->wiring.count; i++) {
        if (bench->wiring.wires[i].to == signal) {
            return bench->board->sim->signals.names[bench->wiring.wires[i].from];
        }
    }
    return NULL;
}

SignalMask bench_fought_pins(const Bench *bench)
{
    SignalMask outputs = bench->board->ops->output_pins(bench->board);
    SignalMask driven = 0;
    for (size_t i = 0; outputs && i < bench->device_count; i++) {
        const Device *device = bench->devices[i];
        driven |= device->attached ? device_outputs(device, &device->settings) : 0;
    }
    for (size_t i = 0; i < bench->wiring.count; i++) {
        driven |= signal_bit(bench->wiring.wires[i].to);
    }
    return outputs & driven;
}

Device *bench_signal_owner(const Bench *bench, SignalId signal)
{
    for (size_t i = 0; i < bench->device_count; i++) {
        if (signal_bit(signal) & device_own_signals(bench->devices[i])) {
            return bench->devices[i];
        }
    }
    return NULL;
}

/* Going back in time leaves an observer as it is, so nothing that the machine senses may depend on
 * one: the past would change. */
static bool may_feed_machine(const Bench *bench, SignalMask sources, Error *error)
{
    for (size_t i = 0; i < bench->device_count; i++) {
        const Device *device = bench->devices[i];
        SignalMask barred = device->ops->only_observes ? device_own_outputs(device) & sources : 0;
        if (barred) {
            return FAIL(error, "%s is only for looking and listening; it cannot drive anything",
                        device->sim->signals.names[signal_take(&barred)]);
        }
    }
    return true;
}

bool bench_give_way(Device *card, const char *needed)
{
    const Bench *bench = card->bench;
    if (!bench->gave_way || !card->stays) {
        return false;
    }
    device_switch_off(card);
    bench->gave_way(bench->gave_way_context, card, needed);
    return true;
}

static void free_pins(const Bench *bench, SignalMask pins, const Device *except)
{
    for (size_t i = 0; i < bench->device_count; i++) {
        Device *device = bench->devices[i];
        SignalMask needed = device == except ? 0 : device->ops->unshared_pins & pins;
        if (needed) {
            bench_give_way(device, device->sim->signals.names[signal_take(&needed)]);
        }
    }
}

bool bench_attach(Device *device, const Settings *wanted, const Progress *progress, Error *error)
{
    free_pins(device->bench, device_inputs(device, wanted) | device_outputs(device, wanted),
              device);
    for (SignalMask outputs = device_outputs(device, wanted); outputs;) {
        if (!bench_may_drive(device->bench, signal_take(&outputs), device, error)) {
            return false;
        }
    }
    if (!device->ops->only_observes &&
        !may_feed_machine(device->bench, device_inputs(device, wanted), error)) {
        return false;
    }
    if (device->ops->prepare && !device->ops->prepare(device, wanted, progress, error)) {
        return false;
    }
    device_switch_on(device, wanted);
    device->stays = device->stays || (device->ops->is_card && !device->bench->gave_way);
    return true;
}

bool bench_detach(Device *device, Error *error)
{
    if (device->ops->presence == DEVICE_BUILT_IN) {
        return FAIL(error, "the %s is part of the bench, and stays", device->ops->name);
    }
    device_switch_off(device);
    return true;
}

static bool is_observer_socket(const Bench *bench, SignalId signal)
{
    for (size_t i = 0; i < bench->device_count; i++) {
        const Device *device = bench->devices[i];
        if (device->ops->only_observes && device->ops->own_signals[0].is_socket &&
            device->signal == signal) {
            return true;
        }
    }
    return false;
}

bool bench_wire(Bench *bench, SignalId from, SignalId to, Error *error)
{
    free_pins(bench, signal_bit(from) | signal_bit(to), NULL);
    if (!is_observer_socket(bench, to) && !may_feed_machine(bench, signal_bit(from), error)) {
        return false;
    }
    for (size_t i = 0; i < bench->wiring.count; i++) {
        const Wire old = bench->wiring.wires[i];
        if (old.to == to && old.from != from && is_observer_socket(bench, to)) {
            return wiring_add(&bench->wiring, from, to, error) &&
                   wiring_remove(&bench->wiring, old.from, to, error);
        }
    }
    return wiring_has(&bench->wiring, from, to) ||
           (bench_may_drive(bench, to, NULL, error) && wiring_add(&bench->wiring, from, to, error));
}
