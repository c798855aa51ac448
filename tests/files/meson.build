unit_tests += {
  'files-load': files('checks.c', 'test_load.c'),
  'files-c': files('checks.c', 'test_c.c'),
  'files-link': files('checks.c', 'test_link.c'),
  'files-watch': files('checks.c', 'test_watch.c'),
  'files-writers': files('checks.c', 'test_writers.c'),
  'files-convert': files('checks.c', 'test_convert.c'),
  'files-assemble': files('checks.c', 'test_assemble.c'),
  'files-through-monitor': files('../formats/sample.c', 'checks.c', 'test_through_monitor.c'),
}
