core_sources += files(
  'audio_kind.c', 'audio_reader.c', 'audio_stream.c', 'audio_writer.c', 'channel_mix.c',
  'encode.c', 'record.c', 'spell.c',
)
