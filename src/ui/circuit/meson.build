ui_sources += files(
  'board_face.c', 'board_pane.c', 'bus_watch.c', 'cables.c', 'camera.c', 'chips.c', 'components.c',
  'copper.c', 'etching.c',
  'explorer.c', 'keypad_face.c', 'lettering.c', 'notes.c', 'panel.c', 'pen.c', 'pins.c',
  'rack.c', 'speed_dial.c', 'status_line.c', 'strokes.c',
  'typist.c',
)
