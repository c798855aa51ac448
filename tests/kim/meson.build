unit_tests += {'board': files('test_board.c')}
