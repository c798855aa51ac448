unit_tests += {
  'debugger-history': files('desk.c', 'test_history.c'),
  'debugger-looking': files('desk.c', 'test_looking.c'),
  'debugger-names': files('desk.c', 'test_names.c'),
  'debugger-stops': files('desk.c', 'test_stops.c'),
  'debugger-unfinished': files('desk.c', 'test_unfinished.c'),
}
