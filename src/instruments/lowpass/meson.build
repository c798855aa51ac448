core_sources += files('lowpass.c')
ui_sources += files('ui/lowpass_face.c')
