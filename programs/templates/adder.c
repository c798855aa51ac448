// Adds up the keys that you press, on the LEDs and on port A.
// GO clears the sum. If the teletype is on, it first asks for
// your name there. F5 builds it with cc65, and runs it.
//
// Needs: keypad

#include <kim.h>
#include <stdio.h>

static void greet(void)
{
    char name[20];
    printf("YOUR NAME? ");
    if (fgets(name, sizeof name, stdin)) {
        printf("HELLO, %sNOW USE THE KEYPAD.\n", name);
    }
}

int main(void)
{
    unsigned sum = 0;
    unsigned char key;

    greet();
    PADD = 0xFF;
    for (;;) {
        leds_decimal(sum);
        PAD = sum;
        key = key_wait();
        sum = key == KEY_GO ? 0 : sum + key;
    }
    return 0;
}
