core_sources += files(
  'agreement.c', 'audio_kind.c', 'audio_reader.c', 'audio_stream.c', 'audio_writer.c', 'baseband.c',
  'bit_clock.c', 'bit_search.c', 'body.c', 'channel_mix.c', 'checksum.c', 'combine.c',
  'decoder.c', 'encode.c', 'framing.c', 'gap.c', 'loader.c', 'passage.c', 'reading.c', 'record.c',
  'salvage.c', 'scan.c', 'spell.c', 'tones.c', 'trs80_pulses.c', 'trs80_records.c', 'verdict.c',
)
