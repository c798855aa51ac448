unit_tests += {
  'scope': files('test_scope.c'),
  'scope-trace': files('test_trace.c'),
  'sound': files('test_sound.c', '../../src/ui/sound/queue.c'),
  'record': files('test_record.c'),
}
