core_sources += files(
  'arguments.c', 'bus_log.c', 'condition.c', 'debugger.c', 'follow.c', 'hits.c', 'instruction.c',
  'label_file.c', 'look_commands.c', 'names.c', 'point_commands.c', 'points.c', 'profile.c',
  'registers.c', 'rewind.c', 'step_commands.c', 'study_commands.c', 'tracer.c', 'unfinished.c',
)
