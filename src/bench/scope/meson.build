core_sources += files(
  'capture.c', 'decode.c', 'export.c', 'knobs.c', 'reading.c', 'scope.c', 'spectrum.c', 'trace.c',
)
