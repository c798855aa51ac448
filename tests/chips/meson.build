unit_tests += {'cpu-vectors': files('test_vectors.c')}
