core_sources += files(
  'board.c', 'hardware.c', 'keypad.c', 'layout.c', 'memory.c', 'monitor.c', 'pll.c', 'ports.c',
  'replica.c', 'rom.c', 'status.c',
)
ui_sources += files(
  'ui/artwork.c', 'ui/key_caps.c', 'ui/look.c', 'ui/memory_menu.c',
)
