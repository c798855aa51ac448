core_sources += files('clock.c', 'file.c')
