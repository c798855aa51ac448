core_sources += files('commands/commands.c', 'k1008.c')
ui_sources += files('ui/k1008_face.c', 'ui/k1008_view.c')
