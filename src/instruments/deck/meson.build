core_sources += files(
  'clean_signal.c', 'commands/commands.c', 'commands/loading.c', 'commands/made_tapes.c',
  'commands/monitor_read.c', 'commands/sound_card.c', 'commands/tapes.c',
  'deck.c', 'deck_device.c', 'interpolator.c',
  'playlist.c', 'reel.c', 'reel_cache.c', 'reel_state.c', 'track.c', 'track_audio.c',
)
ui_sources += files(
  'ui/actions.c', 'ui/deck_pane.c', 'ui/record_list.c', 'ui/record_text.c', 'ui/strip.c',
  'ui/waveform_picture.c',
)
