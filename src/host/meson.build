core_sources += files('clock.c', 'file.c')
core_sources += files('interrupt.c')
core_sources += files('process.c', 'scratch.c', 'watch.c')
core_sources += files('folder.c', 'picture.c')
