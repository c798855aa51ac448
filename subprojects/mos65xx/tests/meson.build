test_args = strict_args + ['-D_XOPEN_SOURCE=700']
test_support = static_library('test_support', 'bench.c', 'main.c',
  dependencies: [mos65xx_dep, check_dep],
  c_args: test_args,
)

foreach name : ['assembly', 'driving', 'instructions', 'interrupts', 'mos6520', 'mos6522',
                'mos6522_full', 'mos6530', 'mos6532', 'tools']
  program = executable('test_' + name, 'test_' + name + '.c',
    dependencies: [mos65xx_dep, check_dep],
    link_with: test_support,
    c_args: test_args,
  )
  test(name, program,
    env: {'CPU_VECTORS': cpu_vectors.full_path(), 'CPU_RUN': cpu_run.full_path()},
    depends: [cpu_vectors, cpu_run],
    workdir: meson.current_build_dir(),
    timeout: 300,
  )
endforeach

test('cmos', executable('test_cmos', 'test_cmos.c',
  dependencies: [mos65xx_dep, check_dep],
  link_with: test_support,
  c_args: test_args,
), timeout: 300)

# The switch that compilers without label addresses get.
test('portable_dispatch', executable('test_portable_dispatch',
  'test_instructions.c', '../src/execute.c',
  dependencies: [mos65xx_dep, check_dep],
  link_with: test_support,
  c_args: test_args + ['-DMOS65XX_PORTABLE_DISPATCH'],
  override_options: ['optimization=0'],
), timeout: 300)
