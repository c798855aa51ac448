core_sources += files('events.c', 'signals.c', 'sim.c', 'state.c')
