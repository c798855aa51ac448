core_sources += files('clock.c', 'file.c', 'folder.c', 'path.c', 'scratch.c', 'watch.c')
if not in_browser
  core_sources += files('no_page.c', 'picture.c', 'temporary_name.c')
endif

# What a system adds to the program itself.
host_program_dep = declare_dependency()
host_link_inputs = []
if in_browser
  subdir('web')
elif host_machine.system() == 'windows'
  subdir('windows')
else
  subdir('posix')
endif
