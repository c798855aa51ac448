core_sources += files(
  'board.c', 'keypad.c', 'memory.c', 'monitor.c', 'pll.c', 'ports.c', 'rom.c', 'status.c',
)
ui_sources += files('ui/board_pane.c', 'ui/keypad_face.c', 'ui/memory_menu.c', 'ui/strokes.c')
