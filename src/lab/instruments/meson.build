core_sources += files('commands.c', 'fights.c')
