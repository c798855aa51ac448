core_sources += files('commands.c', 'demo.c', 'loading.c', 'monitor_read.c', 'tapes.c')
