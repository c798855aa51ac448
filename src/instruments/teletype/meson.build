core_sources += files(
  'ansi.c', 'charset.c', 'commands/commands.c', 'commands/paper_tape.c', 'commands/search.c',
  'commands/serial.c', 'commands/typing.c', 'escape.c', 'host_input.c', 'keyboard.c', 'lines.c',
  'page.c', 'print_head.c', 'ready_detector.c', 'receiver.c', 'ring.c', 'sender.c', 'serial_link.c',
  'speed_watch.c', 'teletype.c', 'teletype_device.c', 'uploader_filter.c',
)
core_sources += files(
  'commands/real_board/conversation.c', 'commands/real_board/port.c',
  'commands/real_board/upload.c', 'upload/dialogue.c', 'upload/line.c', 'upload/loader.c',
  'upload/terminal.c', 'upload/transfer.c',
)
ui_sources += files(
  'ui/box_glyphs.c', 'ui/controls.c', 'ui/keys.c', 'ui/options.c', 'ui/real_board.c',
  'ui/sheet.c', 'ui/teletype_pane.c',
)
