unit_tests += {'programs': files('test_scripts.c')}
unit_tests += {'programs-arithmetic': files('test_arithmetic.c')}
unit_tests += {'programs-terminal': files('test_terminal.c')}
unit_tests += {'programs-radio': files('test_radio.c')}
