/* The arguments that `load` and `tape load` share. */
#include "files/load.h"

bool load_take_argument(const Call *call, size_t index, ContentsRequest *request)
{
    const char *record = call_value_of(call, index, "record=");
    const char *id = call_value_of(call, index, "id=");
    if (record) {
        return call_blame_unless(call, contents_parse_record(record, request, call->error));
    }
    if (id) {
        return call_blame_unless(call, contents_parse_id(id, &request->id, call->error));
    }
    if (call_is(call, index, "all")) {
        request->allow_overlap = true;
        return true;
    }
    if (call_is(call, index, "damaged")) {
        request->take_damaged = true;
        return true;
    }
    if (call_is(call, index, "tail")) {
        request->take_tail = true;
        return true;
    }
    uint16_t address = 0;
    const bool ok = index == 1 ? call_address(call, index, &address) : CALL_USAGE(call);
    request->address = address;
    return ok;
}
