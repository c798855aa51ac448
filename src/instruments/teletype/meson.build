core_sources += files(
  'ansi.c', 'charset.c', 'commands/commands.c', 'commands/paper_tape.c', 'commands/search.c',
  'commands/serial.c', 'commands/typing.c', 'escape.c', 'host_input.c', 'keyboard.c', 'lines.c',
  'page.c', 'print_head.c', 'ready_detector.c', 'receiver.c', 'ring.c', 'sender.c', 'serial_link.c',
  'speed_watch.c', 'teletype.c', 'teletype_device.c', 'uploader_filter.c',
)
ui_sources += files(
  'ui/box_glyphs.c', 'ui/controls.c', 'ui/keys.c', 'ui/options.c', 'ui/sheet.c',
  'ui/teletype_pane.c',
)
