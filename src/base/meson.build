core_sources += files('buffer.c', 'error.c', 'memory.c', 'parse.c', 'quote.c', 'sort.c', 'text.c', 'utf8.c')
