core_sources += files(
  'afresh.c', 'assemble.c', 'cc65_output.c', 'commands.c', 'contents.c', 'export.c', 'load.c', 'open.c',
  'place.c', 'reload.c', 'source_copy.c', 'tape_choice.c',
)
