monitor_rig = files('rig.c')
monitor_runners = monitor_rig + files('calls.c', 'cases.c', 'dialogues.c')
unit_tests += {
  'monitor': monitor_runners + files('test_cases.c'),
  'monitor-cassette': monitor_rig + files('test_cassette.c'),
  'monitor-keypad': monitor_rig + files('test_keypad.c'),
  'monitor-reference': monitor_runners + files('test_reference.c'),
  'monitor-serial': monitor_rig + files('test_serial.c'),
}
