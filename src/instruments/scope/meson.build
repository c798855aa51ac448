core_sources += files(
  'capture.c', 'clips.c', 'commands/commands.c', 'cursors.c', 'decode.c', 'export.c', 'knobs.c',
  'reading.c', 'recorder.c', 'scope.c', 'signal_file.c', 'spectrum.c', 'trace.c',
)
ui_sources += files(
  'ui/bus_view.c', 'ui/characters.c', 'ui/controls.c', 'ui/cursors.c', 'ui/fft_view.c', 'ui/handles.c',
  'ui/logic_view.c', 'ui/menus.c', 'ui/phosphor.c', 'ui/photograph.c', 'ui/readouts.c',
  'ui/scope_pane.c', 'ui/scope_screen.c', 'ui/units.c', 'ui/wave_view.c',
)
