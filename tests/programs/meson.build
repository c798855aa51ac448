unit_tests += {'programs': files('test_scripts.c')}
unit_tests += {'programs-arithmetic': files('test_arithmetic.c')}
unit_tests += {'programs-terminal': files('test_terminal.c')}
unit_tests += {'programs-radio': files('test_radio.c')}
unit_tests += {
  'basic-language': files('../teletype/rig.c', 'basic/talk.c', 'basic/test_language.c'),
  'basic-numbers': files('../teletype/rig.c', 'basic/talk.c', 'basic/test_numbers.c'),
  'basic-bench': files('../teletype/rig.c', 'basic/talk.c', 'basic/test_bench.c'),
  'basic-files': files('../teletype/rig.c', 'basic/talk.c', 'basic/test_files.c'),
}
unit_tests += {'programs-music': files('../teletype/rig.c', 'test_music.c')}
unit_tests += {'programs-chess': files('../teletype/rig.c', 'chess/referee.c', 'chess/test_chess.c')}
