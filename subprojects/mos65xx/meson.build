project('mos65xx', 'c',
  version: '1.0.0',
  license: 'MIT',
  meson_version: '>= 0.61',
  default_options: ['c_std=c11', 'warning_level=3', 'buildtype=debugoptimized'],
)

cc = meson.get_compiler('c')

strict_args = cc.get_supported_arguments(
  '-Wconversion', '-Wshadow', '-Wstrict-prototypes', '-Wmissing-prototypes', '-Wformat=2',
  '-Wwrite-strings', '-Wundef', '-Wvla',
)

mos65xx_include = include_directories('include')
mos65xx_lib = static_library('mos65xx',
  'src/assemble.c',
  'src/disassemble.c',
  'src/execute.c',
  'src/execute_cmos.c',
  'src/interrupts.c',
  'src/mos6502.c',
  'src/mos6520.c',
  'src/mos6522.c',
  'src/mos6522_full.c',
  'src/mos6530.c',
  'src/mos6532.c',
  'src/opcodes.c',
  'src/operand.c',
  'src/run.c',
  include_directories: mos65xx_include,
  c_args: strict_args,
)
mos65xx_dep = declare_dependency(link_with: mos65xx_lib, include_directories: mos65xx_include)
meson.override_dependency('mos65xx', mos65xx_dep)

# A parent project can build the tools from these, to have them in a folder of its own choice.
cpu_vectors_sources = files('tools/cpu_vectors.c', 'tools/vector_check.c', 'tools/vector_parse.c')
cpu_run_sources = files('tools/cpu_run.c')

cpu_vectors = executable('cpu-vectors', cpu_vectors_sources,
  dependencies: mos65xx_dep,
  c_args: strict_args,
)
cpu_run = executable('cpu-run', cpu_run_sources, dependencies: mos65xx_dep, c_args: strict_args)

check_dep = dependency('check', required: get_option('tests'))
if check_dep.found()
  subdir('tests')
endif
