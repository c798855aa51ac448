#include "ui/kit/damage.h"

#include <stdlib.h>
#include <string.h>

#include "base/macros.h"
#include "base/memory.h"

enum { CELL_PIXELS = 32 };

static uint64_t mix(uint64_t hash, uint64_t value)
{
    hash = (hash ^ value) * 0x9E3779B97F4A7C15U;
    return hash ^ hash >> 29;
}

uint64_t damage_hash(uint64_t hash, const void *bytes, size_t size)
{
    const uint8_t *next = bytes;
    hash = mix(hash, size);
    for (; size >= sizeof(uint64_t); size -= sizeof(uint64_t), next += sizeof(uint64_t)) {
        uint64_t word;
        memcpy(&word, next, sizeof word);
        hash = mix(hash, word);
    }
    for (size_t i = 0; i < size; i++) {
        hash = mix(hash, next[i]);
    }
    return hash;
}

static size_t cell_count(const Damage *damage)
{
    return (size_t)damage->columns * (size_t)damage->rows;
}

void damage_begin(Damage *damage, int width, int height)
{
    if (width != damage->width || height != damage->height || !damage->drawn) {
        damage_free(damage);
        damage->width = width;
        damage->height = height;
        damage->columns = (MAX(width, 1) + CELL_PIXELS - 1) / CELL_PIXELS;
        damage->rows = (MAX(height, 1) + CELL_PIXELS - 1) / CELL_PIXELS;
        damage->drawn = memory_new(cell_count(damage), sizeof(uint64_t));
        damage->shown = memory_new(cell_count(damage), sizeof(uint64_t));
        damage->boxes = memory_new(cell_count(damage), sizeof(Box));
    }
    /* Not 0, which stands for a forgotten cell. */
    memset(damage->drawn, 1, cell_count(damage) * sizeof(uint64_t));
}

void damage_add(Damage *damage, Box box, uint64_t hash)
{
    for (int row = box.top / CELL_PIXELS; row * CELL_PIXELS < box.bottom; row++) {
        uint64_t *cells = damage->drawn + (ptrdiff_t)row * damage->columns;
        for (int column = box.left / CELL_PIXELS; column * CELL_PIXELS < box.right; column++) {
            cells[column] = mix(cells[column], hash);
        }
    }
}

/* A run of cells in one row joins the box of the same width right above it. */
static void add_run(Damage *damage, Box run)
{
    run = box_overlap(run, (Box){0, 0, damage->width, damage->height});
    for (size_t i = 0; i < damage->box_count; i++) {
        Box *above = &damage->boxes[i];
        if (above->bottom == run.top && above->left == run.left && above->right == run.right) {
            above->bottom = run.bottom;
            return;
        }
    }
    damage->boxes[damage->box_count++] = run;
}

void damage_end(Damage *damage)
{
    damage->box_count = 0;
    for (int row = 0; row < damage->rows; row++) {
        const uint64_t *drawn = damage->drawn + (ptrdiff_t)row * damage->columns;
        const uint64_t *shown = damage->shown + (ptrdiff_t)row * damage->columns;
        for (int column = 0; column < damage->columns; column++) {
            const int first = column;
            while (column < damage->columns && drawn[column] != shown[column]) {
                column++;
            }
            if (column > first) {
                add_run(damage, (Box){first * CELL_PIXELS, row * CELL_PIXELS, column * CELL_PIXELS,
                                      (row + 1) * CELL_PIXELS});
            }
        }
    }
    memcpy(damage->shown, damage->drawn, cell_count(damage) * sizeof(uint64_t));
}

void damage_forget(Damage *damage)
{
    if (damage->shown) {
        memset(damage->shown, 0, cell_count(damage) * sizeof(uint64_t));
    }
}

void damage_free(Damage *damage)
{
    free(damage->drawn);
    free(damage->shown);
    free(damage->boxes);
    *damage = (Damage){0};
}
