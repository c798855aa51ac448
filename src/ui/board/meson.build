ui_sources += files('board_pane.c', 'keypad_face.c', 'led_display.c', 'strokes.c')
