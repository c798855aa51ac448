font_folders = [
  '/usr/share/fonts/truetype/dejavu', '/usr/share/fonts/dejavu', '/usr/share/fonts/TTF',
  '/usr/share/fonts/dejavu-sans-fonts', '/usr/share/fonts/dejavu-sans-mono-fonts',
  '/usr/share/fonts/truetype', '/usr/local/share/fonts/dejavu', '/Library/Fonts',
]
fonts = {
  'font_sans': 'DejaVuSans.ttf',
  'font_bold': 'DejaVuSans-Bold.ttf',
  'font_mono': 'DejaVuSansMono.ttf',
}
font_files = []
font_sources = []
foreach option, usual_name : fonts
  font = get_option(option)
  foreach folder : font_folders
    if font == '' and fs.is_file(folder / usual_name)
      font = folder / usual_name
    endif
  endforeach
  if font == ''
    error('@0@ was not found: install the DejaVu fonts, or name a font with -D@1@=FILE'.format(
      usual_name, option))
  endif
  font_files += files(font)
  font_sources += custom_target(option, input: font, output: option + '.c',
    command: [python, files('../../../tools/embed.py'), '@OUTPUT@', option, '@INPUT@'])
endforeach

# The loops over pixels are several times faster when vectorised.
kit_args = cc.get_supported_arguments('-ftree-vectorize', '-fno-math-errno')
kit_lib = static_library('kimlab-kit', font_sources,
  files('canvas.c', 'damage.c', 'field.c', 'font.c', 'geometry.c', 'label.c', 'menu.c', 'pass.c', 'raster.c',
        'led_display.c', 'contrast.c', 'ring.c', 'scroll.c', 'stops.c', 'theme.c', 'ui.c', 'widgets.c'),
  c_args: [strict_args, kit_args], dependencies: [core_dep, sdl_deps])
kit_dep = declare_dependency(link_with: kit_lib, dependencies: [core_dep, sdl_deps])
