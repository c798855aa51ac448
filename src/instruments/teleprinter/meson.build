core_sources += files('teleprinter.c')
ui_sources += files('ui/teleprinter_face.c')
