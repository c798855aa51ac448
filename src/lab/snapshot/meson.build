core_sources += files('autosave.c', 'commands.c', 'snapshot.c')
core_sources += files('../files/afresh.c')
