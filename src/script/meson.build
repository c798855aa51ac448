core_sources += files(
  'call.c', 'command.c', 'completion.c', 'execute.c', 'help.c', 'lexer.c', 'lookahead.c',
  'consent.c', 'output_path.c', 'result.c', 'start.c', 'unfinished.c', 'wait.c',
)
