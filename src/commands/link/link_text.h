/* A script as the fragment of a web address. docs/browser.md describes the format. */
#ifndef KIMLAB_COMMANDS_LINK_LINK_TEXT_H
#define KIMLAB_COMMANDS_LINK_LINK_TEXT_H

#include "base/buffer.h"
#include "base/error.h"

/* Every common browser takes an address of this length. */
enum { LINK_LIMIT_CHARACTERS = 64000 };

/* A packed script is text, with the bytes of its `poke` commands left as bytes. Appends one. */
void link_pack_poke(Buffer *packed, uint16_t address, const uint8_t *bytes, uint8_t count);

/* Appends the fragment, with its '#'. False if it would be too long. */
bool link_encode(const Buffer *packed, Buffer *link, Error *error);

/* Takes a whole address, or only its fragment, and appends the plain script. */
bool link_decode(const char *link, Buffer *script, Error *error);

#endif
