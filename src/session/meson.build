core_sources += files('autosave.c', 'session.c', 'snapshot.c')
