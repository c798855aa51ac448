src_include = include_directories('.')

# Each folder adds its files to these. Only the second and the third may need SDL.
core_sources = []
ui_sources = []
app_sources = []
subdir('base')
subdir('host')
subdir('formats')
subdir('tape')
subdir('assembler')
subdir('sim')
subdir('board')
subdir('bench')
subdir('lab')
subdir('history')
subdir('debugger')
subdir('session')
subdir('script')
subdir('files')
subdir('editor')
subdir('lesson')
subdir('commands')
subdir('app')
subdir('ui/circuit')
subdir('ui/editor')

# Every board, card and instrument is a folder with a meson.build. Reading the tables of them makes
# Meson look again whenever one changes.
fs.read('app/boards.def')
fs.read('app/devices.def')
find_models = 'import glob; print(*sorted(glob.glob("*/*/meson.build")))'
foreach found : run_command(python, '-c', 'import os, sys; os.chdir(sys.argv[1]); ' + find_models,
                            meson.current_source_dir(), check: true).stdout().split()
  if fs.parent(fs.parent(found)) in ['boards', 'cards', 'instruments']
    subdir(fs.parent(found))
  endif
endforeach

core_deps = [cc.find_library('dl', required: false), mos65xx_dep, math_dep, sndfile_dep, png_dep, zlib_dep]
core_lib = static_library('kimlab-core', core_sources,
  include_directories: src_include, c_args: strict_args, dependencies: core_deps)
core_dep = declare_dependency(
  link_with: core_lib, include_directories: src_include, dependencies: core_deps)
subdir('ui')
