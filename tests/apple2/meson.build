foreach name : ['board', 'monitor', 'listings']
  unit_tests += {'apple2-' + name: files('test_@0@.c'.format(name), '../debugger/desk.c')}
endforeach
