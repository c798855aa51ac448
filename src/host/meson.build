core_sources += files('clock.c', 'file.c', 'folder.c', 'path.c', 'scratch.c', 'watch.c')
core_sources += files('picture.c', 'temporary_name.c')

if host_machine.system() != 'windows'
  subdir('posix')
endif
