core_sources += files(
  'afresh.c', 'assemble.c', 'cc65_build.c', 'source_labels.c',
 'cc65_output.c', 'contents.c', 'export.c', 'label_file.c', 'load.c',
  'place.c', 'source_copy.c', 'tape_choice.c',
)
