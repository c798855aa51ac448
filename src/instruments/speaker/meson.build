core_sources += files('beeper.c', 'speaker.c')
