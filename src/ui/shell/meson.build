ui_sources += files('chooser.c', 'file_list.c', 'files.c', 'frame.c', 'help.c', 'loop.c',
  'notices.c', 'pacer.c', 'panes.c', 'questions.c', 'runner.c', 'services.c', 'shortcuts.c',
  'top_bar.c')
ui_sources += files('closing.c', 'dropped_text.c', 'resume.c')
