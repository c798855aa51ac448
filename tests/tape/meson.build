unit_tests += {
  'tape-audio': files('test_audio.c', 'cassette.c'),
  'tape-audio-ends': files('test_audio_ends.c'),
  'tape-channels': files('test_channels.c', 'cassette.c'),
  'tape-damage': files('test_damage.c', 'cassette.c'),
  'tape-formats': files('test_formats.c', 'cassette.c'),
  'tape-listings': files('test_listings.c', 'cassette.c'),
  'tape-misleading': files('test_misleading.c', 'cassette.c'),
  'tape-misleading-tapes': files('test_misleading_tapes.c', 'cassette.c'),
  'tape-other-tools': files('test_other_tools.c', 'cassette.c'),
  'tape-salvage': files('test_salvage.c', 'cassette.c'),
  'tape-wear': files('test_wear.c', 'cassette.c'),
  'tape-worn-tapes': files('test_worn_tapes.c', 'cassette.c'),
}
unit_tests += {'tape-aim': files('test_aim.c', 'cassette.c')}
unit_tests += {'tape-sym': files('test_sym.c', 'cassette.c')}
