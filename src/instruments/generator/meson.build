core_sources += files('generator.c')
ui_sources += files('ui/generator_face.c')
