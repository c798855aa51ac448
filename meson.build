project('kimlab', 'c',
  version: '1.0.0',
  license: 'MIT',
  meson_version: '>= 0.61',
  default_options: ['c_std=c11', 'warning_level=3', 'buildtype=debugoptimized'],
)

cc = meson.get_compiler('c')
fs = import('fs')
python = find_program('python3')

# Fused multiply-add would make the analogue models differ between processors.
add_project_arguments(cc.get_supported_arguments('-ffp-contract=off'), language: 'c')

# On macOS the first would hide flock and more, without the second.
add_project_arguments('-D_XOPEN_SOURCE=700', '-D_DARWIN_C_SOURCE', language: 'c')

if get_option('fuzzers')
  add_project_arguments('-fsanitize=fuzzer-no-link', language: 'c')
endif

strict_args = cc.get_supported_arguments(
  '-Wconversion', '-Wshadow', '-Wstrict-prototypes', '-Wmissing-prototypes', '-Wformat=2',
  '-Wwrite-strings', '-Wundef', '-Wvla',
)

math_dep = cc.find_library('m', required: false)
sndfile_dep = dependency('sndfile')
in_browser = host_machine.system() == 'emscripten'
if in_browser
  zlib_dep = declare_dependency(include_directories: 'src/host/web/zlib')
  png_dep = declare_dependency()
else
  zlib_dep = dependency('zlib')
  png_dep = dependency('libpng')
endif

mos65xx = subproject('mos65xx')
mos65xx_dep = mos65xx.get_variable('mos65xx_dep')
cpu_tools = [
  executable('cpu-vectors', mos65xx.get_variable('cpu_vectors_sources'), dependencies: mos65xx_dep),
  executable('cpu-run', mos65xx.get_variable('cpu_run_sources'), dependencies: mos65xx_dep),
]

subdir('programs')
subdir('src')

kimlab = executable('kimlab', app_sources,
  c_args: strict_args + ['-DKIMLAB_VERSION="@0@"'.format(meson.project_version())],
  link_depends: host_link_inputs,
  dependencies: [core_dep, ui_dep, host_program_dep], win_subsystem: 'windows', install: true)

subdir('assets')

subdir('tests/fuzz')

check_dep = dependency('check', required: get_option('tests'))
if check_dep.found()
  subdir('tests')
endif
