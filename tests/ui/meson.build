# Tests of the window's parts that need no display.
ui_unit_tests = {'ui-kit': files('test_kit.c')}
ui_unit_tests += {'ui-ring': files('test_ring.c')}
ui_unit_tests += {'ui-circuit': files('test_circuit.c')}
ui_unit_tests += {'ui-finder': files('test_finder.c')}
ui_unit_tests += {'ui-bell': files('test_bell.c')}
ui_unit_tests += {'ui-parts': files('test_parts.c')}
ui_unit_tests += {'ui-layouts': files('test_layout_tree.c')}

# Tests that work the real window through app.h.
window_tests = {'window-board': files('test_board.c')}
window_tests += {'window-aim': files('test_aim.c')}
window_tests += {'window-sym': files('test_sym.c')}
window_tests += {'window-apple2': files('test_apple2.c')}
window_tests += {'window-whole-board': files('test_whole_board.c')}
window_tests += {'window-debugger': files('../debugger/test_window.c')}
window_tests += {'window-bench': files('test_bench.c')}
window_tests += {'window-editor': files('../editor/test_window.c')}
window_tests += {'window-editor-debugging': files('../debugger/test_editor_window.c')}
window_tests += {'window-files': files('test_files.c')}
window_tests += {'window-deck': files('../deck/test_window.c')}
window_tests += {'window-scope': files('../scope/test_window.c')}
window_tests += {'window-layouts': files('test_layouts.c', 'tidiness.c')}
window_tests += {'window-lessons': files('test_lessons.c')}
window_tests += {'window-shell': files('test_shell.c')}
window_tests += {'window-teletype': files('test_teletype.c')}
window_tests += {'window-random': files('test_random.c')}
window_tests += {'window-upload': files('../teletype/peer.c', '../teletype/relay.c', 'test_upload.c')}
window_tests += {'window-access': files('test_access.c')}
window_tests += {'window-c': files('test_c.c')}
window_tests += {'window-bound-keys': files('test_bound_keys.c')}

window_tests += {'window-resume': files('test_resume.c')}
window_tests += {'window-desktop': files('test_desktop.c')}

foreach name, sources : ui_unit_tests
  test(name, executable('test-' + name, sources, dependencies: [support_dep, ui_dep]),
    env: test_env, timeout: 600)
endforeach

x11_dep = dependency('x11', required: false)
if x11_dep.found()
  app_lib = static_library('test-app', 'app.c', 'xserver.c', dependencies: [support_dep, x11_dep])
  foreach name, sources : window_tests
    test(name, executable('test-' + name, sources, link_with: app_lib, dependencies: support_dep),
      env: test_env, depends: kimlab, timeout: 600)
  endforeach
endif
