core_sources += files(
  'bus_log.c', 'call_stack.c', 'condition.c', 'debugger.c', 'goal.c', 'hits.c', 'instruction.c',
  'partner_watch.c', 'points.c', 'profile.c', 'rebind_symbols.c', 'registers.c', 'rewind.c',
  'tracer.c', 'variables.c', 'watched_run.c',
)
