core_sources += files(
  'arena.c', 'assembler.c', 'assignment.c', 'blocks.c', 'characters.c', 'detection.c',
  'diagnostics.c', 'dialect.c', 'expression.c', 'functions.c', 'highlight.c', 'input.c',
  'instruction.c', 'layout.c', 'lists.c', 'literals.c', 'mnemonics.c', 'names.c', 'operators.c',
  'options.c', 'output.c', 'parameters.c', 'passes.c', 'references.c', 'result.c', 'rewriting.c',
  'scanner.c', 'scopes.c', 'sources.c', 'splitter.c', 'statement.c', 'tokens.c', 'dialects/acme.c',
  'dialects/ca65.c', 'dialects/classic.c', 'dialects/dialects.c', 'dialects/tass.c',
  'directives/charsets.c', 'directives/conditions.c', 'directives/control.c', 'directives/data.c',
  'directives/directives.c', 'directives/including.c', 'directives/loops.c', 'directives/macros.c',
  'directives/naming.c', 'directives/placing.c', 'directives/records.c',
)
