/* What each instruction of the 6502 does, in a line. */
#ifndef KIMLAB_EDITOR_MNEMONIC_HELP_H
#define KIMLAB_EDITOR_MNEMONIC_HELP_H

typedef struct {
    const char *mnemonic;
    const char *title;
    const char *effect;
    const char *flags; /* Those that it may change. */
} MnemonicHelp;

/* In any letter case; NULL for an unknown one. */
const MnemonicHelp *mnemonic_help(const char *mnemonic);

#endif
