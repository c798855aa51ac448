core_sources += files('ke100.c')
ui_sources += files('ui/ke100_face.c')
