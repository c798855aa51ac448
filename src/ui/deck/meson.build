ui_sources += files('actions.c', 'deck_pane.c', 'record_list.c', 'record_text.c', 'strip.c', 'waveform_picture.c')
