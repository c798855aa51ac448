core_sources += files(
  'board.c', 'display.c', 'keyboard.c', 'memory.c', 'monitor.c', 'printer.c', 'status.c', 'vias.c',
)
