core_sources += files('ram.c', 'rom.c', 'rom_layout.c')
ui_sources += files('ui/memory_faces.c')
