sdl_deps = [
  dependency('sdl2', version: '>= 2.0.18', include_type: 'system'),
  dependency('SDL2_ttf', version: '>= 2.0.18', include_type: 'system'),
]
subdir('kit')

ui_sources += files(
  'bench/card.c', 'bench/command_menu.c', 'bench/face.c', 'bench/face_parts.c', 'bench/knobs.c',
  'bench/paper_view.c', 'bench/patch.c', 'bench/patch_grid.c', 'bench/printers_pane.c',
  'bench/readings.c', 'bench/signal_menus.c', 'bench/wiring_pane.c', 'debugger/code_panel.c',
  'debugger/completing.c', 'debugger/controls.c', 'debugger/debugger_pane.c',
  'debugger/log_panel.c', 'debugger/machine_panels.c', 'debugger/memory_panel.c',
  'debugger/points_panel.c', 'debugger/registers_panel.c', 'debugger/study_panels.c',
  'debugger/watch_list.c', 'debugger/workbench.c', 'guide/bound_keys.c', 'guide/course_dialog.c', 'guide/flow.c',
  'guide/guide_pane.c', 'guide/lesson_card.c', 'guide/lesson_watch.c',
  'guide/key_legend.c', 'host_keys.c', 'icon.c',
  'preferences.c', 'screen.c', 'shell/chooser.c', 'shell/closing.c', 'shell/dropped_text.c',
  'shell/file_list.c', 'shell/files.c', 'shell/frame.c', 'shell/help.c', 'shell/loop.c',
  'shell/notices.c', 'shell/pacer.c', 'shell/page_news.c', 'shell/panes.c', 'shell/questions.c',
  'shell/resume.c', 'shell/runner.c', 'shell/services.c', 'shell/shortcuts.c', 'shell/top_bar.c',
  'shell/upload_dialog.c', 'sound/bell.c', 'sound/queue.c', 'sound/sound_pane.c', 'window.c',
)
ui_sources += files(
  'layout/layouts.c', 'layout/pane_id.c', 'layout/placing.c', 'layout/tree.c', 'shell/activity.c',
  'shell/desk.c', 'shell/foot_bar.c', 'shell/magnify.c', 'shell/notice_view.c', 'shell/pane_card.c',
  'shell/pane_moving.c',
)
ui_sources += files(
  'finder/entries.c', 'finder/entry_list.c', 'finder/finder.c', 'finder/finder_view.c',
  'finder/fuzzy.c', 'finder/places.c', 'shell/appearance.c',
)
if in_browser
  subdir('page')
else
  ui_sources += files('sound/player.c')
endif

ui_lib = static_library('kimlab-ui', ui_sources, c_args: strict_args, dependencies: kit_dep)
ui_dep = declare_dependency(link_with: ui_lib, dependencies: kit_dep)
