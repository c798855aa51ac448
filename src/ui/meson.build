sdl_deps = [
  dependency('sdl2', version: '>= 2.0.18', include_type: 'system'),
  dependency('SDL2_ttf', version: '>= 2.0.18', include_type: 'system'),
]
subdir('kit')
