core_sources += files('switches.c')
ui_sources += files('ui/switches_face.c')
