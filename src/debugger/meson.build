core_sources += files(
  'bus_log.c', 'condition.c', 'debugger.c', 'hits.c', 'instruction.c', 'points.c', 'profile.c',
  'rebind_symbols.c', 'registers.c', 'rewind.c', 'tracer.c',
)
