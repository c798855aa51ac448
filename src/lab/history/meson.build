core_sources += files('chunks.c', 'history.c', 'need.c')
