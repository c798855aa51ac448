ui_sources += files('debugger_pane.c')
