listings_rig = files('rig.c', '../debugger/desk.c')
unit_tests += {
  'listings-board': listings_rig + files('test_board.c'),
  'listings-lines': listings_rig + files('test_lines.c'),
  'listings-rtty-audio': files('test_rtty_audio.c'),
  'listings-tapes': listings_rig + files('test_tapes.c'),
  'listings-scripts': files('test_scripts.c'),
  'listings-terminal': listings_rig + files('test_terminal.c'),
}
