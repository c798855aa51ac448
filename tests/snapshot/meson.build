unit_tests += {'snapshot': files('test_snapshot.c')}
unit_tests += {'snapshot-released': files('test_released.c')}
