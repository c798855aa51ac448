core_sources += files('trs80.c')
