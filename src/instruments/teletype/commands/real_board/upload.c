#include "instruments/teletype/commands/real_board/upload.h"

#include "base/parse.h"
#include "base/text.h"
#include "editor/outgoing.h"
#include "files/place.h"
#include "files/ranges.h"
#include "instruments/teletype/commands/real_board/port.h"
#include "instruments/teletype/upload/transfer.h"

/* Time to walk over to the board. The window has Cancel, so it can wait longer. */
#define RESET_PATIENCE_S 10.0
#define ATTENDED_RESET_PATIENCE_S 120.0

typedef struct {
    PortChoice port;
    ContentsRequest request;
    const char *start; /* NULL for none, and empty for the program's own. */
    double patience_s;
    bool connects;
} UploadOptions;

static bool take_upload_option(const Call *call, size_t index, UploadOptions *options)
{
    const char *baud = call_value_of(call, index, "baud=");
    const char *start = call_is(call, index, "go") ? "" : call_value_of(call, index, "go=");
    const char *wait = call_value_of(call, index, "wait=");
    uint64_t wait_us = 0;
    if (baud) {
        return port_parse_baud(call, baud, &options->port);
    }
    if (start) {
        options->start = start;
    } else if (call_is(call, index, "connect")) {
        options->connects = true;
    } else if (wait && parse_microseconds(wait, &wait_us)) {
        options->patience_s = (double)wait_us / 1e6;
    } else {
        return outgoing_take_option(call, index, &options->request);
    }
    return true;
}

static bool find_start(const Call *call, const Outgoing *program, const char *text, int32_t *start)
{
    uint16_t address = outgoing_start(program);
    uint32_t hex = 0;
    const bool ok = !text || !text[0] ||
                    (!parse_hex(text, UINT16_MAX, &hex) &&
                     symbols_find(&program->symbols, text + (text[0] == '.'), &address)) ||
                    call_parse_address(call, text, &address);
    *start = text ? address : UPLOAD_NO_START;
    return ok;
}

static void enter_stage(void *context, UploadStage stage)
{
    static const char *const titles[] = {
        [UPLOAD_CALLING] = "Calling the board",
        [UPLOAD_AWAITS_RESET] = "Press RS on the board",
        [UPLOAD_AWAITS_ECHO] = "Waiting for the board",
        [UPLOAD_SENDING] = "Uploading",
        [UPLOAD_VERIFYING] = "Verifying",
    };
    Lab *lab = context;
    lab_progress(lab, titles[stage]);
    if (stage == UPLOAD_AWAITS_RESET) {
        lab_notify(lab, NOTICE_INFO, "press RS on the board, with its teletype jumper closed");
    } else if (stage == UPLOAD_AWAITS_ECHO) {
        lab_notify(lab, NOTICE_INFO,
                   "no echo yet; check the cable and the power, and press RS on the board");
    }
}

static void tell_success(Lab *lab, const Outgoing *program, const char *port,
                         const UploadRequest *request, unsigned repeats)
{
    Buffer text = {0};
    buffer_printf(&text, "%s: sent %zu bytes to ", program->name, image_byte_count(request->image));
    ranges_describe(request->image, &text);
    buffer_printf(&text, " on %s, and verified them", port);
    if (repeats > 0) {
        buffer_printf(&text, "; %u %s sent again", repeats,
                      repeats == 1 ? "record was" : "records were");
    }
    if (request->start != UPLOAD_NO_START) {
        buffer_printf(&text, "; started at %04X", (unsigned)request->start);
    }
    lab_notify(lab, NOTICE_INFO, "%s", buffer_text(&text));
    buffer_free(&text);
}

static bool upload(const Call *call, const Outgoing *program, const UploadOptions *options)
{
    Lab *lab = call->lab;
    Contents *contents = program->contents;
    transfer_leave_out_reserved(&contents->image, &contents->warnings);
    place_pass_on(lab, &contents->warnings);
    if (image_byte_count(&contents->image) == 0) {
        return CALL_FAIL(call, "%s: it holds nothing that the monitor can load", program->name);
    }
    UploadRequest request = {.image = &contents->image,
                             .patience_s = options->patience_s,
                             .progress = lab_progress(lab, "Opening the port"),
                             .enter_stage = enter_stage,
                             .context = lab};
    const bool had_terminal = port_has_terminal(lab, &options->port);
    HostSerial port;
    if (!find_start(call, program, options->start, &request.start) ||
        !port_open(call, &options->port, &port)) {
        return false;
    }
    unsigned repeats = 0;
    const bool ok = call_blame_unless(call, transfer_run(&port, &request, &repeats, call->error));
    if (ok) {
        tell_success(lab, program, port.name, &request, repeats);
    }
    if (had_terminal || (ok && options->connects)) {
        port_set_terminal(lab, &port);
    } else {
        host_serial_close(&port);
    }
    return ok;
}

bool upload_run(Call *call)
{
    UploadOptions options = {.port = port_choose(call->lab, call_text(call, 1)),
                             .request = CONTENTS_AS_THEY_ARE,
                             .patience_s = call->lab->frontend.confirm ? ATTENDED_RESET_PATIENCE_S
                                                                       : RESET_PATIENCE_S};
    bool ok = true;
    for (size_t i = 2; ok && i < call->count; i++) {
        ok = take_upload_option(call, i, &options);
    }
    Outgoing program = {0};
    ok = ok && outgoing_read(call, 0, &options.request, &program) &&
         upload(call, &program, &options);
    outgoing_clear(&program);
    return ok;
}
