core_sources += files(
  'clock.c', 'confined.c', 'console.c', 'date.c', 'desktop.c', 'environment.c', 'file.c', 'folder.c', 'hold.c', 'interrupt.c',
  'lock.c', 'new_file.c', 'path.c', 'process.c', 'scratch.c', 'serial.c', 'streams.c',
  'temporary.c', 'user_folders.c', '../serial.c',
)
