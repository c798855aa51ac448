core_sources += files('events.c', 'signals.c', 'state.c')
