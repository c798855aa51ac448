src_include = include_directories('.')

# Each floor adds its files to core_sources; the window and the command line stand on top.
core_sources = []
subdir('base')
subdir('host')
subdir('formats')
subdir('tape')
subdir('sim')
subdir('kim')
subdir('bench')
subdir('lab')

core_deps = [cc.find_library('dl', required: false), mos65xx_dep, math_dep, sndfile_dep, png_dep]
core_lib = static_library('kimlab-core', core_sources,
  include_directories: src_include, c_args: strict_args, dependencies: core_deps)
core_dep = declare_dependency(
  link_with: core_lib, include_directories: src_include, dependencies: core_deps)
subdir('ui')
subdir('cli')

kimlab_sources = files('main.c') + cli_sources
