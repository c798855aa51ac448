core_sources += library_source
core_sources += files(
  'call.c', 'command.c', 'guide.c', 'help.c', 'lab.c', 'library.c', 'machine.c',
  'misfits.c', 'options.c', 'output_path.c',
  'rom.c', 'script.c', 'start.c', 'status.c', 'symbols.c', 'user_memory.c', 'wait.c',
  'commands/bench.c', 'commands/groups.c', 'commands/memory.c', 'commands/panel.c',
  'commands/programs.c', 'commands/scripts.c', 'commands/time.c',
)
subdir('debugger')
subdir('deck')
subdir('files')
subdir('history')
subdir('scope')
subdir('teletype')
subdir('instruments')
subdir('snapshot')
