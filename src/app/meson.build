# The tests and the fuzzers need the catalog too.
core_sources += files('catalog.c')
app_sources += files(
  'arguments.c', 'console.c', 'convert.c', 'info.c', 'list.c', 'main.c', 'messages.c', 'output.c',
  'run.c', 'screen_guard.c', 'source.c', 'window.c',
)
