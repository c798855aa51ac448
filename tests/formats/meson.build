unit_tests += {
  'formats-read': files('test_read.c'),
  'formats-properties': files('sample.c', 'test_properties.c'),
  'formats-accounting': files('sample.c', 'test_accounting.c'),
  'formats-layouts': files('test_layouts.c'),
  'formats-srecord': files('sample.c', 'test_srecord.c'),
  'formats-shared-inputs': files('test_shared_inputs.c'),
}
