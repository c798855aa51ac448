core_sources += files(
  'audio/channel_mix.c', 'audio/channel_spans.c', 'audio/channel_watch.c', 'audio/decoder.c',
  'audio/kind.c', 'audio/reader.c', 'audio/stream.c', 'audio/survey.c', 'audio/timeline.c',
  'audio/tone_band.c', 'audio/walk.c', 'audio/walk_chunks.c', 'audio/walk_flac.c',
  'audio/walk_mp3.c', 'audio/walk_ogg.c', 'audio/writer.c', 'bits/baseband.c', 'bits/bit_clock.c',
  'bits/bit_search.c', 'bits/half_waves.c', 'bits/soft_bits.c', 'bits/tones.c',
  'bits/trs80_bits.c', 'bits/trs80_pulses.c', 'bits/upset.c',
  'candidates.c', 'cas.c', 'channel_scan.c', 'characters.c',
  'decoder.c', 'encode.c', 'frame/body.c', 'frame/checksum.c', 'frame/framing.c', 'frame/loader.c',
  'frame/reading.c', 'frame/sym_records.c', 'frame/trs80_records.c', 'frame/verdict.c',
  'lay_out.c', 'metered_pass.c',
  'record.c', 'repair/agreement.c', 'repair/channel_duplicates.c', 'repair/combine.c',
  'repair/gap.c', 'repair/salvage.c', 'scan.c', 'scanner.c', 'timing.c',
)
