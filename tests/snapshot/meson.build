unit_tests += {'snapshot': files('test_snapshot.c')}
