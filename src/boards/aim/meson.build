core_sources += files(
  'board.c', 'display.c', 'hardware.c', 'keyboard.c', 'memory.c', 'monitor.c', 'printer.c',
  'status.c', 'vias.c',
)
ui_sources += files(
  'ui/artwork.c', 'ui/characters.c', 'ui/key_caps.c', 'ui/look.c', 'ui/paper_roll.c',
)
