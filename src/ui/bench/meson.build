ui_sources += files(
  'card.c', 'command_menu.c', 'face.c', 'face_analog.c', 'face_modem.c', 'face_ports.c',
  'k1008_view.c', 'knobs.c', 'paper_view.c', 'patch.c', 'patch_grid.c',
  'printers_pane.c', 'readings.c',
  'signal_menus.c', 'wiring_pane.c',
)
