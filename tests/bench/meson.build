bench_rig = files('../teletype/rig.c', 'probes.c')
unit_tests += {
  'bench-analog': bench_rig + files('test_analog.c'),
  'bench-printers': bench_rig + files('test_printers.c'),
  'bench-modem': bench_rig + files('test_modem.c'),
  'bench-minimodem': bench_rig + files('test_minimodem.c'),
  'bench-ports': bench_rig + files('test_ports.c'),
  'bench-partner': bench_rig + files('test_partner.c'),
  'bench-whole': bench_rig + files('test_whole.c'),
}
unit_tests += {'bench-sd': bench_rig + files('test_sd.c')}
unit_tests += {
  'bench-cards': bench_rig + files('test_cards.c'),
  'bench-replicas': bench_rig + files('test_replicas.c'),
}
