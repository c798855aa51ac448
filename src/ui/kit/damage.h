/* Finds what changed between two frames. The screen is a grid of cells, and each cell keeps a hash
 * of everything that was drawn over it, in order. */
#ifndef KIMLAB_UI_KIT_DAMAGE_H
#define KIMLAB_UI_KIT_DAMAGE_H

#include "ui/kit/raster.h"

typedef struct {
    int width, height; /* In pixels. */
    int columns, rows;
    uint64_t *drawn, *shown;
    Box *boxes;
    size_t box_count;
} Damage;

/* Continues `hash`, which may start as any value, over more bytes. */
uint64_t damage_hash(uint64_t hash, const void *bytes, size_t size);

void damage_begin(Damage *damage, int width, int height);

/* `box` must lie on the screen. */
void damage_add(Damage *damage, Box box, uint64_t hash);

/* Fills `boxes` with the areas that differ from the last frame; none overlap. */
void damage_end(Damage *damage);

/* The screen has lost its picture: the next frame differs everywhere. */
void damage_forget(Damage *damage);

void damage_free(Damage *damage);

#endif
