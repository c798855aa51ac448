unit_tests += {'programs': files('test_scripts.c')}
