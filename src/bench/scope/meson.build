core_sources += files('capture.c', 'knobs.c', 'scope.c', 'trace.c')
