core_sources += files('comparator.c')
ui_sources += files('ui/comparator_face.c')
