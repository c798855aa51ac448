sdl_deps = [
  dependency('sdl2', version: '>= 2.0.18', include_type: 'system'),
  dependency('SDL2_ttf', version: '>= 2.0.18', include_type: 'system'),
]
subdir('kit')

ui_sources = files('host_keys.c', 'icon.c', 'preferences.c', 'screen.c', 'window.c')
subdir('shell')
subdir('board')
subdir('guide')
subdir('scope')
subdir('teletype')
subdir('bench')
subdir('debugger')
subdir('deck')
subdir('sound')

ui_lib = static_library('kimlab-ui', ui_sources, c_args: strict_args, dependencies: kit_dep)
ui_dep = declare_dependency(link_with: ui_lib, dependencies: kit_dep)
