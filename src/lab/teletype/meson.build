core_sources += files(
  'commands.c', 'inlet.c', 'paper_tape.c', 'search.c', 'serial.c', 'typing.c', 'upload.c',
)
