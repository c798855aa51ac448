core_sources += files('clock.c', 'file.c', 'folder.c', 'path.c', 'scratch.c', 'watch.c')
core_sources += files('picture.c', 'temporary_name.c')

# What a system adds to the program itself.
host_program_dep = declare_dependency()
if host_machine.system() == 'windows'
  subdir('windows')
else
  subdir('posix')
endif
