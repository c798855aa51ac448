core_sources += files(
  'dump.c', 'dump_line.c', 'image.c', 'intel_hex.c', 'keystrokes.c', 'mame_kim.c', 'names.c',
  'paper_tape.c', 'plain_text.c', 'read.c', 'reader.c', 'records.c', 's_records.c', 'span.c',
  'write.c',
)
