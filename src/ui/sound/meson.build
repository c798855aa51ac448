ui_sources += files('queue.c', 'sound_pane.c')
