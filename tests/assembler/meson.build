unit_tests += {
  'assembler-dialects': files('harness.c', 'test_dialects.c'),
  'assembler-peers': files('harness.c', 'test_peers.c'),
  'assembler-results': files('harness.c', 'test_results.c'),
}
