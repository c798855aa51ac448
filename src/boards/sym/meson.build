core_sources += files(
  'board.c', 'display.c', 'hardware.c', 'keypad.c', 'layout.c', 'memory.c', 'monitor.c', 'riot.c',
  'status.c', 'vias.c',
)
ui_sources += files('ui/artwork.c', 'ui/key_caps.c', 'ui/look.c')
