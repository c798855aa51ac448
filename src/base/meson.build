core_sources += files('buffer.c', 'error.c', 'memory.c', 'text.c')
