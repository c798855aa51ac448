unit_tests += {'commands': files('test_commands.c'), 'endurance': files('test_endurance.c'),
               'lab': files('test_lab.c')}
