core_sources += files('board.c', 'bus.c', 'chip_state.c', 'leds.c', 'memory.c', 'monitor.c')
