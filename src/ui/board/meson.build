ui_sources += files('board_pane.c', 'keypad_face.c', 'led_display.c', 'memory_menu.c', 'strokes.c')
