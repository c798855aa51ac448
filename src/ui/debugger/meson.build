ui_sources += files(
  'code_panel.c', 'controls.c', 'debugger_pane.c', 'log_panel.c', 'machine_panels.c',
  'memory_panel.c', 'points_panel.c', 'registers_panel.c', 'study_panels.c', 'workbench.c',
)
