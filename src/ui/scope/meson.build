ui_sources += files('scope_pane.c')
