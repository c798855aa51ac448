unit_tests += {
  'teletype-pacing': files('rig.c', 'test_pacing.c'),
  'teletype-commands': files('rig.c', 'test_commands.c'),
  'teletype-hints': files('rig.c', 'test_hints.c'),
  'teletype-page': files('test_page.c'),
  'teletype-host': files('peer.c', 'test_host.c'),
  'teletype-picocom': files('peer.c', 'test_picocom.c'),
  'teletype-listings': files('rig.c', 'test_listings.c'),
  'teletype-upload': files('peer.c', 'relay.c', 'test_upload.c'),
}
