/* The documented RAM cells and entries that every KIM-1 monitor has. */
#ifndef KIMLAB_LAB_MONITOR_CELLS_H
#define KIMLAB_LAB_MONITOR_CELLS_H

enum {
    CELL_SAVED_PC = 0x00EF,
    CELL_SAVED_P = 0x00F1,
    CELL_SAVED_S = 0x00F2,
    CELL_SAVED_A = 0x00F3,
    CELL_SAVED_Y = 0x00F4,
    CELL_SAVED_X = 0x00F5,
    CELL_OPEN_ADDRESS = 0x00FA,
    CELL_TAPE_CHECKSUM = 0x17E7,
    CELL_NMI_HANDLER = 0x17FA,
    CELL_IRQ_HANDLER = 0x17FE,

    ENTRY_SAVE = 0x1C00,
};

#endif
