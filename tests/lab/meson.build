unit_tests += {'commands': files('test_commands.c'), 'lab': files('test_lab.c')}
