unit_tests += {'host-file': files('test_file.c')}
