#include "boards/aim/hardware.h"

#include <string.h>

#include "board/memory.h"
#include "board/point_names.h"
#include "boards/aim/parts.h"
#include "boards/aim/status.h"

static const char for_socket[] = "It takes a ROM of 4K: BASIC or FORTH at B000 and C000, the "
                                 "assembler at D000. The memory menu puts your own dumps there.";
static const char for_monitor[] = "Two chips hold the monitor and its editor, at E000 to FFFF.";
static const char for_ram[] = "Two of these chips hold one kilobyte, four bits of each byte in "
                              "either. The eight cover 0000 to 0FFF.";
static const char for_decoder[] =
    "It makes the selects of the RAM, the ROMs and the port chips from the upper address lines.";
static const char for_heaters[] = "It switches the current for five of the printer's ten heaters.";
static const char rom_pins[] =
    "+5V a8 a9 CS CS a10 a11 d7 d6 d5 d4 d3 a7 a6 a5 a4 a3 a2 a1 a0 d0 d1 d2 GND";

static const Part parts[] = {
    {"Z9", PART_CERAMIC_CHIP, "6502", 214.0F, 24.0F, 262.3F, 39.2F, "Processor",
     "The 6502 runs the program. In every microsecond it puts an address on A0-A15, and reads or "
     "writes one byte on D0-D7.",
     "res PHI2 RO PHI0 - - rw d0 d1 d2 d3 d4 d5 d6 d7 a15 a14 a13 a12 GND GND RDY PHI1 irq - nmi "
     "sync +5V a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11",
     PIN_ONE_FIRST},
    {"Z1", PART_CERAMIC_CHIP, "6522", 106.0F, 24.0F, 154.3F, 39.2F, "User 6522",
     "This 6522 is at A000. Its ports, control lines and timers are all yours, on the application "
     "connector.",
     "ca1 ca2 a0 a1 a2 a3 res d0 d1 d2 d3 d4 d5 d6 d7 PHI2 CS1 CS2 rw irq GND pa0 pa1 pa2 pa3 pa4 "
     "pa5 pa6 pa7 pb0 pb1 pb2 pb3 pb4 pb5 pb6 pb7 cb1 cb2 +5V",
     PIN_ONE_FIRST},
    {"Z32", PART_CERAMIC_CHIP, "6522", 106.0F, 60.0F, 154.3F, 75.2F, "System 6522",
     "This 6522 is at A800. It works the printer's ten heaters and its motor, the teletype, the "
     "tape and the two recorders' remote lines.",
     "DOT TAPE-DIR a0 a1 a2 a3 res d0 d1 d2 d3 d4 d5 d6 d7 PHI2 CS1 CS2 rw irq GND TE1 TE2 TE3 TE4 "
     "TE5 TE6 TE7 TE8 TE9 TE10 tty.tx KB remote1 remote2 tty.rx TAPE START MOTOR +5V",
     PIN_ONE_FIRST},
    {"Z33", PART_CERAMIC_CHIP, "6532", 106.0F, 96.0F, 154.3F, 111.2F, "Keyboard 6532",
     "The 6532 holds the monitor's RAM at A400. Its ports at A480 scan the keyboard: port A pulls "
     "a row low, and a key passes that on to port B.",
     "a6 PHI2 CS1 CS2 a7 rw res d0 d1 d2 d3 d4 d5 d6 d7 irq KO1 KO2 KO3 KO4 GND a5 a4 a3 a2 a1 a0 "
     "KI1 KI2 KI3 KI4 KI5 KI6 KI7 KI8 KO8 KO7 KO6 KO5 +5V",
     PIN_ONE_FIRST},
    {"U1", PART_CERAMIC_CHIP, "6520", 24.0F, 134.0F, 72.3F, 149.2F, "Display 6520",
     "This 6520 is at AC00. Port B carries a character, and port A chooses its place and writes "
     "it. The five display chips then hold it by themselves.",
     "- - - - a0 a1 res d0 d1 d2 d3 d4 d5 d6 d7 PHI2 CS1 CS2 CS0 rw GND A0 A1 CE1 CE2 CE3 CE4 CE5 "
     "WRITE D0 D1 D2 D3 D4 D5 D6 CU - - +5V",
     PIN_ONE_FIRST},
    {"Z26", PART_CHIP, "B000", 174.0F, 96.0F, 201.9F, 111.2F, "ROM socket", for_socket, rom_pins,
     PIN_ONE_FIRST},
    {"Z25", PART_CHIP, "C000", 212.0F, 96.0F, 239.9F, 111.2F, "ROM socket", for_socket, rom_pins,
     PIN_ONE_FIRST},
    {"Z24", PART_CHIP, "D000", 250.0F, 96.0F, 277.9F, 111.2F, "ROM socket", for_socket, rom_pins,
     PIN_ONE_FIRST},
    {"Z23", PART_CHIP, "MONITOR", 212.0F, 66.0F, 239.9F, 81.2F, "Monitor ROM", for_monitor,
     rom_pins, PIN_ONE_FIRST},
    {"Z22", PART_CHIP, "MONITOR", 250.0F, 66.0F, 277.9F, 81.2F, "Monitor ROM", for_monitor,
     rom_pins, PIN_ONE_FIRST},
    {"Z2", PART_CHIP, "2114", 176.0F, 22.0F, 196.3F, 29.6F, "RAM", for_ram, NULL, PIN_ONE_FIRST},
    {"Z3", PART_CHIP, "2114", 176.0F, 38.0F, 196.3F, 45.6F, "RAM", for_ram, NULL, PIN_ONE_FIRST},
    {"Z6", PART_CHIP, "2114", 176.0F, 54.0F, 196.3F, 61.6F, "RAM", for_ram, NULL, PIN_ONE_FIRST},
    {"Z7", PART_CHIP, "2114", 176.0F, 70.0F, 196.3F, 77.6F, "RAM", for_ram, NULL, PIN_ONE_FIRST},
    {"Z11", PART_CHIP, "2114", 172.0F, 122.0F, 192.3F, 129.6F, "RAM", for_ram, NULL, PIN_ONE_FIRST},
    {"Z12", PART_CHIP, "2114", 200.0F, 122.0F, 220.3F, 129.6F, "RAM", for_ram, NULL, PIN_ONE_FIRST},
    {"Z17", PART_CHIP, "2114", 228.0F, 122.0F, 248.3F, 129.6F, "RAM", for_ram, NULL, PIN_ONE_FIRST},
    {"Z18", PART_CHIP, "2114", 256.0F, 122.0F, 276.3F, 129.6F, "RAM", for_ram, NULL, PIN_ONE_FIRST},
    {"Z27", PART_CHIP, "74LS138", 214.0F, 49.0F, 231.8F, 56.6F, "Address decoder", for_decoder,
     NULL, PIN_ONE_FIRST},
    {"Z19", PART_CHIP, "74LS138", 240.0F, 49.0F, 257.8F, 56.6F, "Address decoder", for_decoder,
     NULL, PIN_ONE_FIRST},
    {"Z30", PART_CHIP, "75468", 106.0F, 122.0F, 123.8F, 129.6F, "Heater driver", for_heaters, NULL,
     PIN_ONE_FIRST},
    {"Z31", PART_CHIP, "75468", 136.0F, 122.0F, 153.8F, 129.6F, "Heater driver", for_heaters, NULL,
     PIN_ONE_FIRST},
    {"Z8", PART_CHIP, "LM311", 90.0F, 135.0F, 97.6F, 142.6F, "Tape comparator",
     "It squares the audio from the cassette. The monitor times each change itself.",
     "GND tape.in - - +5V pll - -", PIN_ONE_FIRST},
    {"Y1", PART_CRYSTAL, "4MHz", 264.5F, 45.0F, 264.5F, 57.3F, "Crystal",
     "Divided by four, it sets the clock to one million cycles a second.", NULL, PIN_ONE_FIRST},
    {"R1", PART_RESISTOR, "3K3", 108.0F, 141.0F, 120.7F, 141.0F, "Resistor",
     "It belongs to the interface of the tape and the teletype.", NULL, PIN_ONE_FIRST},
    {"R2", PART_RESISTOR, "1K", 125.0F, 141.0F, 137.7F, 141.0F, "Resistor",
     "It belongs to the interface of the tape and the teletype.", NULL, PIN_ONE_FIRST},
    {"R3", PART_RESISTOR, "10K", 142.0F, 141.0F, 154.7F, 141.0F, "Resistor",
     "It belongs to the interface of the tape and the teletype.", NULL, PIN_ONE_FIRST},
    {"R4", PART_RESISTOR, "470R", 159.0F, 141.0F, 171.7F, 141.0F, "Resistor",
     "It belongs to the interface of the tape and the teletype.", NULL, PIN_ONE_FIRST},
    {"Q1", PART_TRANSISTOR, "2N2907", 184.0F, 139.0F, 186.5F, 141.5F, "Transistor",
     "It switches a recorder's motor through its remote line.", NULL, PIN_ONE_FIRST},
    {"Q2", PART_TRANSISTOR, "2N2907", 194.0F, 139.0F, 196.5F, 141.5F, "Transistor",
     "It switches a recorder's motor through its remote line.", NULL, PIN_ONE_FIRST},
    {"C1", PART_ELECTROLYTIC, "100u", 218.0F, 142.0F, 238.0F, 142.0F, "Capacitor",
     "It steadies the supply for the chips around it.", NULL, PIN_ONE_FIRST},
    {"C2", PART_ELECTROLYTIC, "100u", 250.0F, 142.0F, 270.0F, 142.0F, "Capacitor",
     "It steadies the supply for the chips around it.", NULL, PIN_ONE_FIRST},
    {"J1", PART_CONNECTOR, "44 contacts", 5.3F, 100.0F, 5.3F, 183.1F, "Application connector",
     "It brings out the user's ports, the cassette and the teletype, much as a KIM-1's does.",
     "GND pa3 pa2 pa1 pa4 pa5 pa6 pa7 pb0 pb1 pb2 pb3 pb4 pa0 pb7 pb5 pb6 cb1 cb2 ca1 ca2 - "
     "+5V - PHI2 rw remote1 - remote2 - - tape.in AUDIO-LO +12V tape.out RETURN RETURN tty.rx "
     "tty.tx - - - - +24V",
     PIN_ONE_FIRST},
};

static uint64_t own_points(const Board *board, uint16_t address)
{
    (void)board;
    (void)address;
    return 0;
}

static Answerer answerer(const Board *board, uint16_t address)
{
    static const struct {
        uint32_t end;
        Answerer answerer;
    } ranges[] = {
        {0x1000, {"RAM", "RAM"}},
        {AIM_USER_VIA, {"", "added RAM"}},
        {AIM_SYSTEM_RAM, {"User 6522", "Z1 ports, timers"}},
        {AIM_RIOT, {"Keyboard 6532", "Z33 RAM"}},
        {AIM_SYSTEM_VIA, {"Keyboard 6532", "Z33 ports, timer"}},
        {AIM_PIA, {"System 6522", "Z32 ports, timers"}},
        {AIM_SOCKETS, {"Display 6520", "U1 ports"}},
        {AIM_MONITOR, {"ROM socket", "ROM"}},
        {BOARD_ADDRESSES, {"Monitor ROM", "monitor"}},
    };
    const Cell cell = board_decode(board, address);
    if (cell.region == REGION_EMPTY) {
        return (Answerer){"", "nothing"};
    }
    if (cell.region == REGION_CARD || (cell.region == REGION_RAM && cell.address >= AIM_SOCKETS)) {
        return (Answerer){"", "a card"};
    }
    size_t i = 0;
    while (cell.address >= ranges[i].end) {
        i++;
    }
    return ranges[i].answerer;
}

static void report(const Board *board, const Part *part, const Moment *moment, Buffer *text)
{
    (void)moment;
    static const char *const viewed[] = {"Z1", "Z33", "Z32"};
    ChipView chips[BOARD_MAX_CHIPS];
    aim_view_chips(board, chips);
    for (size_t i = 0; i < COUNT_OF(viewed); i++) {
        if (strcmp(part->name, viewed[i]) == 0) {
            hardware_report_chip(&chips[i], text);
        }
    }
}

static const char *const point_names[] = {BUS_POINT_NAMES, NULL};

const Hardware aim_hardware = {parts, COUNT_OF(parts), point_names, own_points, answerer, report};
