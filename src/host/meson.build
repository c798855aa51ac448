core_sources += files('clock.c', 'file.c')
core_sources += files('interrupt.c')
