unit_tests += {'options': files('test_options.c')}
