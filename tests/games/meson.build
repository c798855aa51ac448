unit_tests += {'games': files('test_games.c', 'arcade.c', 'bindings.c', 'player.c',
                             'screen.c', 'thinking.c')}
