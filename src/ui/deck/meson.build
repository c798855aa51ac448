ui_sources += files('deck_pane.c')
