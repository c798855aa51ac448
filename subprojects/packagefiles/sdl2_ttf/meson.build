project('SDL2_ttf', 'c', version: '2.20.1', license: 'Zlib')

deps = [dependency('sdl2'), dependency('freetype2')]
sdl2_ttf_dep = declare_dependency(
  link_with: static_library('SDL2_ttf', 'SDL_ttf.c', dependencies: deps),
  include_directories: include_directories('.'), dependencies: deps)
