ui_sources += files('printers_pane.c', 'wiring_pane.c')
