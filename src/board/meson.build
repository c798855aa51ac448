core_sources += files(
  'board.c', 'bus.c', 'chip_state.c', 'chip_view.c', 'clipper.c',
  'hardware.c', 'leds.c', 'memory.c', 'monitor.c', 'part.c', 'rom_dumps.c', 'taps.c',
)
