core_sources += files('sst_inhibit.c')
ui_sources += files('ui/sst_inhibit_face.c')
