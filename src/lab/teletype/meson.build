core_sources += files('commands.c', 'search.c', 'typing.c')
