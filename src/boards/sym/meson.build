core_sources += files(
  'board.c', 'display.c', 'keypad.c', 'memory.c', 'monitor.c', 'riot.c', 'status.c', 'vias.c',
)
