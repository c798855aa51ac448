cli_sources = files(
  'arguments.c', 'console.c', 'convert.c', 'info.c', 'list.c', 'messages.c', 'output.c', 'run.c',
  'screen_guard.c', 'source.c', 'window.c',
)
