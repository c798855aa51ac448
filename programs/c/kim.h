/* The KIM-1 for C programs: its LEDs, keys, ports and timer. <stdio.h> works on the teletype. */
#ifndef KIM_H
#define KIM_H

#define KIM_REGISTER(address) (*(volatile unsigned char *)(address))

/* The user's ports. A 1 in a direction register makes that pin an output. */
#define PAD KIM_REGISTER(0x1700)
#define PADD KIM_REGISTER(0x1701)
#define PBD KIM_REGISTER(0x1702)
#define PBDD KIM_REGISTER(0x1703)

/* The user's timer. Writing starts it, with one count in 1, 8, 64 or 1024 microseconds. */
#define TIMER_1 KIM_REGISTER(0x1704)
#define TIMER_8 KIM_REGISTER(0x1705)
#define TIMER_64 KIM_REGISTER(0x1706)
#define TIMER_1024 KIM_REGISTER(0x1707)
#define TIMER_COUNT KIM_REGISTER(0x1706)
#define TIMER_HAS_ENDED (KIM_REGISTER(0x1707) & 0x80)

/* The six digits, from the left. Bit 0 is the top segment, the next five go round clockwise, and
 * bit 6 is the middle one. They shine only during leds_refresh, delay_ms and key_wait. */
extern unsigned char leds[6];

/* The segments of a hex digit, 0 to 15. */
#define LED_DIGIT(digit) (((const unsigned char *)0x1FE7)[digit])

/* These two fill `leds`: with four and two hex digits, or with a number at the right. */
void leds_hex(unsigned left, unsigned char right);
void leds_decimal(unsigned number);

/* Lights each digit once, which takes 4 ms. */
void leds_refresh(void);

void delay_ms(unsigned milliseconds);

/* The keys 0 to F give 0 to 15. */
enum { KEY_AD = 0x10, KEY_DA, KEY_PLUS, KEY_GO, KEY_PC, KEY_NONE };

/* The key that is down now, or KEY_NONE. */
unsigned char key_down(void);

/* Waits until all keys are up, and then for the next one. */
unsigned char key_wait(void);

#endif
