ui_sources += files('sound_pane.c')
