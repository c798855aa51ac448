ui_sources += files('teletype_pane.c')
