unit_tests += {'docs': files('test_docs.c')}
