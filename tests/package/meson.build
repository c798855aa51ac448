unit_tests += {'package': files('test_desktop_entry.c')}
