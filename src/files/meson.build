core_sources += files(
  'afresh.c', 'assemble.c', 'basic_listing.c', 'basic_text.c',
  'c_build.c', 'c_output.c', 'cc65_build.c',
  'cc65_output.c', 'contents.c', 'contents_reader.c',
  'export.c', 'input.c', 'label_file.c', 'load.c', 'load_arguments.c', 'place.c', 'ranges.c',
  'source_copy.c', 'source_labels.c', 'source_lines.c', 'tape_choice.c',
)
