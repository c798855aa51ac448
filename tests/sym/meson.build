foreach name : ['board', 'monitor']
  unit_tests += {'sym-' + name: files('test_@0@.c'.format(name), 'rig.c')}
endforeach
