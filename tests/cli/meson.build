unit_tests += {'options': files('test_options.c')}
unit_tests += {'streams': files('test_streams.c')}
