core_sources += files('commands.c', 'fights.c', 'setup.c')
