core_sources += files(
  'afresh.c', 'assemble.c', 'cc65_build.c', 'cc65_output.c', 'contents.c', 'contents_reader.c',
  'export.c', 'input.c', 'label_file.c', 'load.c', 'outgoing.c', 'place.c', 'play.c', 'ranges.c',
  'source_copy.c', 'source_labels.c', 'source_lines.c', 'tape_choice.c',
)
