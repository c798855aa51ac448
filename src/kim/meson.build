core_sources += files(
  'board.c', 'keypad.c', 'leds.c', 'memory.c', 'pll.c', 'ports.c', 'state.c',
)
