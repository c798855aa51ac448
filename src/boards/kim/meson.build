core_sources += files(
  'board.c', 'hardware.c', 'keypad.c', 'layout.c', 'memory.c', 'monitor.c', 'pll.c', 'ports.c',
  'rom.c', 'status.c',
)
ui_sources += files(
  'ui/artwork.c', 'ui/board_face.c', 'ui/board_pane.c', 'ui/key_caps.c', 'ui/keypad_face.c',
  'ui/memory_menu.c', 'ui/strokes.c',
)
