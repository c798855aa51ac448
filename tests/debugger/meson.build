unit_tests += {
  'debugger-cmos': files('desk.c', 'test_cmos.c'),
  'debugger-debug-file': files('desk.c', 'test_debug_file.c'),
  'debugger-history': files('desk.c', 'test_history.c'),
  'debugger-lines': files('desk.c', 'test_lines.c'),
  'debugger-looking': files('desk.c', 'test_looking.c'),
  'debugger-names': files('desk.c', 'test_names.c'),
  'debugger-partner': files('desk.c', 'test_partner.c'),
  'debugger-stops': files('desk.c', 'test_stops.c'),
  'debugger-unfinished': files('desk.c', 'test_unfinished.c'),
}
