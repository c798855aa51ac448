cli_sources = files('arguments.c', 'list.c', 'messages.c', 'run.c', 'window.c')
cli_sources += files('convert.c', 'info.c')
cli_sources += files('console.c', 'output.c')
