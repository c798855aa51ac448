core_sources += files('commands/commands.c', 'lamps.c')
ui_sources += files('ui/lamps_face.c')
