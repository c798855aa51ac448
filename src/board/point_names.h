/* The names of test points, each list in the order of its bits. They stand together because one
 * instrument, the test clips, offers those of every board. */
#ifndef KIMLAB_BOARD_POINT_NAMES_H
#define KIMLAB_BOARD_POINT_NAMES_H

#define BUS_POINT_NAMES                                                                            \
    "a0", "a1", "a2", "a3", "a4", "a5", "a6", "a7", "a8", "a9", "a10", "a11", "a12", "a13", "a14", \
        "a15", "d0", "d1", "d2", "d3", "d4", "d5", "d6", "d7", "rw", "sync", "res"

#define KIM_POINT_NAMES                                                                            \
    "decode", "k0", "k1", "k2", "k3", "k4", "k5", "k6", "k7", "sys.pa0", "sys.pa1", "sys.pa2",     \
        "sys.pa3", "sys.pa4", "sys.pa5", "sys.pa6", "sys.pa7", "sys.pb0", "sys.pb1", "sys.pb2",    \
        "sys.pb3", "sys.pb4", "sys.pb5", "sys.pb7", "row0", "row1", "row2", "row3", "digit1",      \
        "digit2", "digit3", "digit4", "digit5", "digit6"

/* The SYM-1 shares the names of the KIM-1's system ports and digits, and has these besides. */
#define SYM_POINT_NAMES "sys.pb6", "por", "protect", "debug"

#define ALL_POINT_NAMES BUS_POINT_NAMES, KIM_POINT_NAMES, SYM_POINT_NAMES

#endif
