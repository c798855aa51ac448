core_sources += files('commands.c', 'loading.c', 'made_tapes.c', 'monitor_read.c', 'tapes.c')
