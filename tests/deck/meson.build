deck_rig = files('rig.c', '../debugger/desk.c', '../tape/cassette.c')
unit_tests += {
  'deck-commands': deck_rig + files('test_commands.c'),
  'deck-listings': deck_rig + files('test_listings.c'),
  'deck-mame': files('test_mame.c'),
  'deck-other-tools': deck_rig + files('test_other_tools.c'),
  'deck-rescue': deck_rig + files('test_rescue.c'),
  'deck-signal': deck_rig + files('test_signal.c'),
  'deck-state': deck_rig + files('test_state.c'),
}
