foreach name : ['assembly', 'mos6522', 'mos6530']
  test(name, executable('test_' + name, 'test_' + name + '.c', 'main.c',
    dependencies: [mos65xx_dep, check_dep],
    c_args: strict_args,
  ), timeout: 300)
endforeach
