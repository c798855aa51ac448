unit_tests += {'docs': files('test_docs.c')}
unit_tests += {'layers': files('test_layers.c')}
