unit_tests += {'board': files('test_board.c')}
unit_tests += {'board-hardware': files('test_hardware.c')}
unit_tests += {'board-layout': files('test_layout.c')}
