ui_sources += files(
  'bus_watch.c', 'cables.c', 'camera.c', 'chips.c', 'components.c', 'copper.c', 'explorer.c',
  'lettering.c', 'notes.c', 'pen.c', 'pins.c', 'rack.c', 'speed_dial.c',
)
