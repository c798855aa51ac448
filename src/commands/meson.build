core_sources += files(
  'basic.c', 'fittings.c',
  'bench.c', 'debugger/arguments.c', 'debugger/line_points.c', 'debugger/looking.c',
  'debugger/points.c', 'debugger/source_level.c', 'debugger/stepping.c', 'debugger/studying.c',
  'editing.c', 'files.c', 'hardware.c', 'instruments.c', 'layouts.c', 'lesson_parts.c', 'lessons.c', 'library_lines.c',
  'link/commands.c', 'link/link_script.c', 'link/link_text.c', 'memory.c', 'open.c',
  'bindings.c', 'panel.c',
  'programs.c', 'scripts.c', 'setup.c', 'snapshots.c', 'time.c',
)
