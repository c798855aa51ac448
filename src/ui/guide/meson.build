ui_sources += files('guide_pane.c')
