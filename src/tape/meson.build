core_sources += files(
  'agreement.c', 'audio_decoder.c', 'audio_kind.c', 'audio_reader.c', 'audio_stream.c',
  'audio_survey.c', 'audio_timeline.c', 'audio_walk.c', 'audio_walk_chunks.c', 'audio_walk_flac.c',
  'audio_walk_mp3.c', 'audio_walk_ogg.c', 'audio_writer.c', 'baseband.c', 'bit_clock.c',
  'bit_search.c', 'body.c', 'channel_mix.c', 'channel_scan.c', 'channel_spans.c', 'channel_watch.c',
  'checksum.c', 'combine.c', 'decoder.c', 'encode.c', 'findings.c', 'framing.c', 'gap.c',
  'loader.c', 'meter.c', 'passage.c', 'reading.c', 'record.c', 'salvage.c', 'scan.c', 'spell.c',
  'tone_band.c', 'tones.c', 'trs80_pulses.c', 'trs80_records.c', 'twins.c', 'upset.c', 'verdict.c',
)
