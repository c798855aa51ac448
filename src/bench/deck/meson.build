core_sources += files(
  'deck.c', 'deck_device.c', 'interpolator.c', 'playlist.c', 'reel.c', 'reel_state.c', 'remake.c',
  'shelf.c', 'track.c', 'track_audio.c', 'trs80.c',
)
