ui_sources += files(
  'bell.c', 'box_glyphs.c', 'controls.c', 'keys.c', 'options.c', 'sheet.c', 'teletype_pane.c',
)
