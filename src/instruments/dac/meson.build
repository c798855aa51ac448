core_sources += files('dac.c')
ui_sources += files('ui/dac_face.c')
