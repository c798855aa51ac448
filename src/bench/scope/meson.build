core_sources += files(
  'capture.c', 'cursors.c', 'decode.c', 'export.c', 'knobs.c', 'reading.c', 'scope.c', 'spectrum.c',
  'trace.c',
)
