core_sources += files('commands.c')
