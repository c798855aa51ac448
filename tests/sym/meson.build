foreach name : ['board', 'monitor', 'programs']
  unit_tests += {'sym-' + name: files('test_@0@.c'.format(name), 'rig.c')}
endforeach
