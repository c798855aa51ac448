ui_sources += files('controls.c', 'keys.c', 'options.c', 'sheet.c', 'teletype_pane.c')
