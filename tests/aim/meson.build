foreach name : ['board', 'link', 'monitor']
  unit_tests += {'aim-' + name: files('test_@0@.c'.format(name), '../sym/rig.c')}
endforeach
