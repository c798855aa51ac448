core_sources += files('autosave.c', 'commands.c', 'snapshot.c')
