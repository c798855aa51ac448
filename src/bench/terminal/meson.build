core_sources += files(
  'ansi.c', 'charset.c', 'escape.c', 'keyboard.c', 'lines.c', 'listening.c', 'page.c',
  'receiver.c', 'ring.c', 'sender.c', 'speed_watch.c', 'terminal.c', 'teletype_device.c', 'print_head.c',
)
