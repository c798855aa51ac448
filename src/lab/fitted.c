#include "lab/fitted.h"

#include "base/memory.h"
#include "base/parse.h"
#include "bench/slots.h"

enum { MOST_REPLICAS = 8 };

bool fitted_find_replica(const BoardOps *ops, const char *name, const Replica **replica,
                         Error *error)
{
    if (!ops->replicas) {
        return FAIL(error, "kimlab has no replica of the %s", ops->title);
    }
    const char *names[1 + MOST_REPLICAS + 1] = {ops->name};
    for (size_t i = 0; i < MOST_REPLICAS && ops->replicas[i].name; i++) {
        names[i + 1] = ops->replicas[i].name;
    }
    unsigned index = 0;
    const bool found = parse_choice(name, names, &index, error);
    *replica = index > 0 ? &ops->replicas[index - 1] : NULL;
    return found;
}

BoardCopy *fitted_copy_with_only_ram(const Lab *lab)
{
    BoardCopy *copy = memory_new(1, sizeof *copy);
    board_copy(copy, lab->board);
    const Card **kept = copy->room.board.cards;
    for (const Card *const *card = lab->board->cards; *card; card++) {
        if (!(*card)->read) {
            *kept++ = *card;
        }
    }
    *kept = NULL;
    return copy;
}

static void tell_of_card(void *context, const Device *card, const char *needed)
{
    Lab *lab = context;
    lab_notify(lab, NOTICE_INFO, "%s needs %s, so the %s is detached", lab->program, needed,
               card->ops->name);
}

void fitted_begin_program(Lab *lab, const LibraryBinary *binary)
{
    lab->bench.gave_way = tell_of_card;
    lab->bench.gave_way_context = lab;
    for (size_t i = 0; binary && i < binary->block_count; i++) {
        const LibraryBlock *block = &binary->blocks[i];
        if (block->size > 0) {
            slots_free(&lab->bench, (AddressRange){block->address,
                                                   (uint16_t)(block->address + block->size - 1)});
        }
    }
}

void fitted_end_program(Lab *lab)
{
    lab->bench.gave_way = NULL;
}

unsigned fitted_remove_all(Lab *lab)
{
    Board *board = lab->board;
    const unsigned ram_layout = board->replica ? board->ops->usual_ram_layout : board->ram_layout;
    bool has_any = board->replica != NULL;
    for (size_t i = 0; i < lab->bench.device_count; i++) {
        has_any = has_any || lab->bench.devices[i]->stays;
    }
    if (has_any) {
        bench_strip(&lab->bench);
        board->replica = NULL;
        lab_notify(lab, NOTICE_INFO, "the lessons are written for a plain %s, with no cards",
                   board->ops->title);
    }
    return ram_layout;
}
