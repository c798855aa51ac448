unit_tests += {
  'editor-text': files('test_text.c'),
  'editor-files': files('test_files.c'),
  'editor-launch': files('test_launch.c'),
  'editor-listing': files('test_listing.c'),
}
