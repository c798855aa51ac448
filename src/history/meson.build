core_sources += files('chunks.c', 'coverage.c', 'history.c')
