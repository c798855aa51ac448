core_sources += files('speaker.c')
