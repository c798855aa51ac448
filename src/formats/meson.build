core_sources += files(
  'dump.c', 'dump_line.c', 'dump_rows.c', 'headers.c', 'image.c', 'intel_hex.c', 'keystrokes.c',
  'labels.c', 'ld65_debug.c', 'ld65_records.c', 'listing.c', 'mame_kim.c', 'names.c', 'od_dump.c',
  'paper_tape.c', 'plain_text.c', 'read.c', 'reader.c', 'records.c', 's_records.c', 'source_map.c',
  'source_text.c', 'span.c', 'statement.c', 'unread.c', 'words.c', 'write.c',
)
