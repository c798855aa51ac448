ui_sources += files(
  'characters.c', 'controls.c', 'cursors.c', 'fft_view.c', 'handles.c', 'logic_view.c', 'menus.c',
  'phosphor.c', 'photograph.c', 'readouts.c', 'scope_pane.c', 'tube.c', 'units.c', 'wave_view.c',
)
