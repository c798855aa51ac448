#include "boards/sym/layout.h"

static const char for_socket[] = "It takes a ROM such as BASIC or the assembler, somewhere from "
                                 "B000 to EFFF. The memory menu puts your own dumps there.";
static const char for_ram[] = "Two of these chips hold one kilobyte, four bits of each byte in "
                              "either. The eight cover 0000 to 0FFF.";
static const char for_decoder[] =
    "It makes the selects of the RAM, the ROMs and the port chips from the upper address lines.";
static const char for_segment[] =
    "It limits the current through one segment, or the point, of whichever digit is lit.";
static const char for_supply[] = "It steadies the supply for the chips around it.";
static const char for_cassette[] = "It belongs to the cassette interface.";
static const char for_serial[] = "It belongs to the serial ports.";

const Part sym_parts[SYM_PART_COUNT] = {
    {"U5", PART_CERAMIC_CHIP, "6502", 38.0F, 18.0F, 86.3F, 33.2F, "Processor",
     "The 6502 runs the program. In every microsecond it puts an address on A0-A15, and reads or "
     "writes one byte on D0-D7.",
     "res PHI2 RO PHI0 - - rw d0 d1 d2 d3 d4 d5 d6 d7 a15 a14 a13 a12 GND GND RDY PHI1 irq - nmi "
     "sync +5V a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11",
     PIN_ONE_FIRST},
    {"U25", PART_CERAMIC_CHIP, "6522", 38.0F, 200.0F, 86.3F, 215.2F, "User 6522",
     "This 6522 is at A000. Its ports and control lines are yours, on the application connector. "
     "PB6 also hears the tape, CB2 runs its motor, and CA2 clears the power-on latch.",
     "ca1 por a0 a1 a2 a3 res d0 d1 d2 d3 d4 d5 d6 d7 PHI2 CS1 CS2 rw irq GND pa0 pa1 pa2 pa3 pa4 "
     "pa5 pa6 pa7 pb0 pb1 pb2 pb3 pb4 pb5 pb6 pb7 cb1 cb2 +5V",
     PIN_ONE_FIRST},
    {"U27", PART_CERAMIC_CHIP, "6532", 38.0F, 162.0F, 86.3F, 177.2F, "System 6532",
     "The 6532 holds the system RAM at A600, with the vectors, and a timer and two ports at A400. "
     "Its ports work the LEDs, the keys, the beeper, the serial lines and the tape output.",
     "a6 PHI2 CS1 CS2 a9 rw res d0 d1 d2 d3 d4 d5 d6 d7 - sys.pb0 sys.pb1 sys.pb2 sys.pb3 GND a5 "
     "a4 a3 a2 a1 a0 sys.pa0 sys.pa1 sys.pa2 sys.pa3 sys.pa4 sys.pa5 sys.pa6 sys.pa7 sys.pb7 "
     "sys.pb6 sys.pb5 sys.pb4 +5V",
     PIN_ONE_FIRST},
    {"U28", PART_CERAMIC_CHIP, "6522", 38.0F, 54.0F, 86.3F, 69.2F, "Spare 6522",
     "This 6522 is at A800, and is all yours. Its timers and interrupt work; nothing on the bench "
     "is joined to its ports.",
     "2CA1 2CA2 a0 a1 a2 a3 res d0 d1 d2 d3 d4 d5 d6 d7 PHI2 CS1 CS2 rw irq GND 2PA0 2PA1 2PA2 "
     "2PA3 2PA4 2PA5 2PA6 2PA7 2PB0 2PB1 2PB2 2PB3 2PB4 2PB5 2PB6 2PB7 2CB1 2CB2 +5V",
     PIN_ONE_FIRST},
    {"U29", PART_CERAMIC_CHIP, "6522", 38.0F, 90.0F, 86.3F, 105.2F, "Protecting 6522",
     "This 6522 is at AC00. A low PA0 protects the system RAM from writing, and PA1-PA3 do so for "
     "0400, 0800 and 0C00.",
     "3CA1 3CA2 a0 a1 a2 a3 res d0 d1 d2 d3 d4 d5 d6 d7 PHI2 CS1 CS2 rw irq GND protect 3PA1 3PA2 "
     "3PA3 3PA4 3PA5 3PA6 3PA7 3PB0 3PB1 3PB2 3PB3 3PB4 3PB5 3PB6 3PB7 3CB1 3CB2 +5V",
     PIN_ONE_FIRST},
    {"U20", PART_CHIP, "MONITOR", 104.0F, 18.0F, 131.9F, 33.2F, "Monitor ROM",
     "It holds the monitor, at 8000. After a reset it also answers for the vectors, until the "
     "monitor clears the power-on latch.",
     "+5V a8 a9 CS CS a10 a11 d7 d6 d5 d4 d3 a7 a6 a5 a4 a3 a2 a1 a0 d0 d1 d2 GND", PIN_ONE_FIRST},
    {"U21", PART_CHIP, "ROM SOCKET", 104.0F, 42.0F, 131.9F, 57.2F, "ROM socket", for_socket,
     "+5V a8 a9 CS CS a10 a11 d7 d6 d5 d4 d3 a7 a6 a5 a4 a3 a2 a1 a0 d0 d1 d2 GND", PIN_ONE_FIRST},
    {"U22", PART_CHIP, "ROM SOCKET", 104.0F, 66.0F, 131.9F, 81.2F, "ROM socket", for_socket,
     "+5V a8 a9 CS CS a10 a11 d7 d6 d5 d4 d3 a7 a6 a5 a4 a3 a2 a1 a0 d0 d1 d2 GND", PIN_ONE_FIRST},
    {"U23", PART_CHIP, "ROM SOCKET", 104.0F, 90.0F, 131.9F, 105.2F, "ROM socket", for_socket,
     "+5V a8 a9 CS CS a10 a11 d7 d6 d5 d4 d3 a7 a6 a5 a4 a3 a2 a1 a0 d0 d1 d2 GND", PIN_ONE_FIRST},
    {"U12", PART_CHIP, "2114", 148.0F, 18.0F, 168.3F, 25.6F, "RAM", for_ram, NULL, PIN_ONE_FIRST},
    {"U13", PART_CHIP, "2114", 177.0F, 18.0F, 197.3F, 25.6F, "RAM", for_ram, NULL, PIN_ONE_FIRST},
    {"U14", PART_CHIP, "2114", 148.0F, 33.0F, 168.3F, 40.6F, "RAM", for_ram, NULL, PIN_ONE_FIRST},
    {"U15", PART_CHIP, "2114", 177.0F, 33.0F, 197.3F, 40.6F, "RAM", for_ram, NULL, PIN_ONE_FIRST},
    {"U16", PART_CHIP, "2114", 148.0F, 48.0F, 168.3F, 55.6F, "RAM", for_ram, NULL, PIN_ONE_FIRST},
    {"U17", PART_CHIP, "2114", 177.0F, 48.0F, 197.3F, 55.6F, "RAM", for_ram, NULL, PIN_ONE_FIRST},
    {"U18", PART_CHIP, "2114", 148.0F, 63.0F, 168.3F, 70.6F, "RAM", for_ram, NULL, PIN_ONE_FIRST},
    {"U19", PART_CHIP, "2114", 177.0F, 63.0F, 197.3F, 70.6F, "RAM", for_ram, NULL, PIN_ONE_FIRST},
    {"U10", PART_CHIP, "74LS145", 104.0F, 122.0F, 121.8F, 129.6F, "Address decoder", for_decoder,
     NULL, PIN_ONE_FIRST},
    {"U11", PART_CHIP, "74LS145", 76.0F, 128.0F, 93.8F, 135.6F, "Address decoder", for_decoder,
     NULL, PIN_ONE_FIRST},
    {"U1", PART_CHIP, "74LS138", 46.0F, 128.0F, 63.8F, 135.6F, "Address decoder", for_decoder, NULL,
     PIN_ONE_FIRST},
    {"U37", PART_CHIP, "74145", 104.0F, 150.0F, 121.8F, 157.6F, "Digit decoder",
     "It turns the number on PB0-PB3 of the 6532 into one low line: 0-5 light a digit, 6 drives "
     "the beeper, and 7 the tape output.",
     "+5V sys.pb0 sys.pb1 sys.pb2 sys.pb3 - - tape.out digit1 digit2 digit3 digit4 digit5 digit6 "
     "beeper GND",
     PIN_ONE_FIRST},
    {"U30", PART_CHIP, "7416", 104.0F, 170.0F, 119.2F, 177.6F, "Segment driver",
     "Its inverters drive the segments of whichever digit is lit.", NULL, PIN_ONE_FIRST},
    {"U8", PART_CHIP, "74LS00", 104.0F, 190.0F, 119.2F, 197.6F, "Latches",
     "Its gates make the power-on latch, and the flip-flop that the two DEBUG keys set and clear.",
     NULL, PIN_ONE_FIRST},
    {"U38", PART_CHIP, "7416", 104.0F, 210.0F, 119.2F, 217.6F, "Serial driver",
     "Its inverters drive the RS-232 line and the 20 mA loop.", NULL, PIN_ONE_FIRST},
    {"U26", PART_CHIP, "LM311", 60.0F, 240.0F, 67.6F, 247.6F, "Tape comparator",
     "It squares the audio from the cassette. There is no phase-locked loop: the monitor times "
     "each change itself.",
     "GND tape.in - - +5V pll - -", PIN_ONE_FIRST},
    {"Y1", PART_CRYSTAL, "1MHz", 146.0F, 84.0F, 146.0F, 96.3F, "Crystal",
     "It sets the clock to one million cycles a second.", NULL, PIN_ONE_FIRST},
    {"R60", PART_RESISTOR, "100R", 140.0F, 118.0F, 140.0F, 130.7F, "Resistor", for_segment, NULL,
     PIN_ONE_FIRST},
    {"R61", PART_RESISTOR, "100R", 146.5F, 118.0F, 146.5F, 130.7F, "Resistor", for_segment, NULL,
     PIN_ONE_FIRST},
    {"R62", PART_RESISTOR, "100R", 153.0F, 118.0F, 153.0F, 130.7F, "Resistor", for_segment, NULL,
     PIN_ONE_FIRST},
    {"R63", PART_RESISTOR, "100R", 159.5F, 118.0F, 159.5F, 130.7F, "Resistor", for_segment, NULL,
     PIN_ONE_FIRST},
    {"R64", PART_RESISTOR, "100R", 166.0F, 118.0F, 166.0F, 130.7F, "Resistor", for_segment, NULL,
     PIN_ONE_FIRST},
    {"R65", PART_RESISTOR, "100R", 172.5F, 118.0F, 172.5F, 130.7F, "Resistor", for_segment, NULL,
     PIN_ONE_FIRST},
    {"R66", PART_RESISTOR, "100R", 179.0F, 118.0F, 179.0F, 130.7F, "Resistor", for_segment, NULL,
     PIN_ONE_FIRST},
    {"R67", PART_RESISTOR, "100R", 185.5F, 118.0F, 185.5F, 130.7F, "Resistor", for_segment, NULL,
     PIN_ONE_FIRST},
    {"C10", PART_DISC_CAPACITOR, "10n", 94.0F, 24.0F, 94.0F, 29.1F, "Capacitor", for_supply, NULL,
     PIN_ONE_FIRST},
    {"C11", PART_DISC_CAPACITOR, "10n", 94.0F, 96.0F, 94.0F, 101.1F, "Capacitor", for_supply, NULL,
     PIN_ONE_FIRST},
    {"C12", PART_DISC_CAPACITOR, "10n", 94.0F, 168.0F, 94.0F, 173.1F, "Capacitor", for_supply, NULL,
     PIN_ONE_FIRST},
    {"C13", PART_DISC_CAPACITOR, "10n", 94.0F, 206.0F, 94.0F, 211.1F, "Capacitor", for_supply, NULL,
     PIN_ONE_FIRST},
    {"C14", PART_DISC_CAPACITOR, "10n", 140.0F, 20.0F, 140.0F, 25.1F, "Capacitor", for_supply, NULL,
     PIN_ONE_FIRST},
    {"C15", PART_DISC_CAPACITOR, "10n", 140.0F, 56.0F, 140.0F, 61.1F, "Capacitor", for_supply, NULL,
     PIN_ONE_FIRST},
    {"R92", PART_RESISTOR, "1K", 76.0F, 236.0F, 88.7F, 236.0F, "Resistor", for_cassette, NULL,
     PIN_ONE_FIRST},
    {"R93", PART_RESISTOR, "2K2", 76.0F, 241.0F, 88.7F, 241.0F, "Resistor", for_cassette, NULL,
     PIN_ONE_FIRST},
    {"R94", PART_RESISTOR, "47K", 76.0F, 246.0F, 88.7F, 246.0F, "Resistor", for_cassette, NULL,
     PIN_ONE_FIRST},
    {"C16", PART_FILM_CAPACITOR, "220n", 30.0F, 238.0F, 50.0F, 238.0F, "Capacitor", for_cassette,
     NULL, PIN_ONE_FIRST},
    {"C1", PART_ELECTROLYTIC, "100u", 100.0F, 254.0F, 120.0F, 254.0F, "Capacitor", for_supply, NULL,
     PIN_ONE_FIRST},
    {"Q27", PART_TRANSISTOR, "2N2907", 101.0F, 232.0F, 103.5F, 234.5F, "Transistor", for_serial,
     NULL, PIN_ONE_FIRST},
    {"Q28", PART_TRANSISTOR, "2N2907", 109.0F, 232.0F, 111.5F, 234.5F, "Transistor", for_serial,
     NULL, PIN_ONE_FIRST},
    {"Q29", PART_TRANSISTOR, "2N2907", 117.0F, 232.0F, 119.5F, 234.5F, "Transistor", for_serial,
     NULL, PIN_ONE_FIRST},
    {"E", PART_CONNECTOR, "44 contacts", 5.3F, 15.0F, 5.3F, 98.1F, "Expansion connector",
     "It brings out the processor's bus, as a KIM-1's does. The holes beside the fingers lead to "
     "contacts A-Z on the back.",
     "sync RDY PHI1 irq RO nmi res d7 d6 d5 d4 d3 d2 d1 d0 - - por - - +5V GND a0 a1 a2 a3 a4 a5 "
     "a6 a7 a8 a9 a10 a11 a12 a13 a14 a15 PHI2 rw /RW AUD-TEST /PHI2 RAM-RW",
     PIN_ONE_FIRST},
    {"A", PART_CONNECTOR, "44 contacts", 5.3F, 174.0F, 5.3F, 257.1F, "Application connector",
     "It brings out the user's ports, the power, the cassette and the teletype, as a KIM-1's does.",
     "GND pa3 pa2 pa1 pa4 pa5 pa6 pa7 pb0 pb1 pb2 pb3 pb4 pa0 pb7 pb5 sys.pa7 sys.pa5 sys.pa1 "
     "sys.pa4 sys.pa0 sys.pa3 +5V - - - - - - - - tape.in AUDIO-LO - tape.out RETURN RETURN tty.rx "
     "tty.tx sys.pb2 sys.pa6 sys.pb1 sys.pa2 sys.pb0",
     PIN_ONE_FIRST},
};
