core_sources += library_source
core_sources += files(
  'arranging.c', 'lesson.c', 'loaded_files.c', 'bindings.c',
  'built_in_names.c', 'contention.c', 'fitted.c', 'guide.c', 'lab.c', 'library.c', 'misfits.c', 'names.c',
  'options.c', 'pace.c', 'source_map_state.c', 'status.c', 'symbols.c', 'user_memory.c',
  'watched_files.c',
)
