core_sources += files(
  'board.c', 'bus.c', 'chip_state.c', 'hardware.c', 'leds.c', 'memory.c', 'monitor.c', 'part.c',
  'taps.c',
)
core_sources += files('../commands/hardware.c')
