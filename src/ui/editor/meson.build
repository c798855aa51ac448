ui_sources += files(
  'actions.c', 'debug_bar.c', 'debug_marks.c', 'editor_pane.c', 'file_tabs.c', 'find_bar.c',
  'go_to.c', 'keys.c', 'margin.c', 'reports.c', 'text_line.c', 'text_view.c', 'toolbar.c',
  'welcome.c',
)
