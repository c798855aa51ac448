/* A source map in a snapshot. It holds the text too, as the files may be elsewhere or changed. */
#ifndef KIMLAB_LAB_SOURCE_MAP_STATE_H
#define KIMLAB_LAB_SOURCE_MAP_STATE_H

#include "formats/source_map.h"
#include "sim/state.h"

void source_map_state(SourceMap *map, State *state);

#endif
