core_sources += files(
  'clock.c', 'com_port.c', 'confined.c', 'console.c', 'console_output.c', 'desktop.c', 'environment.c', 'file.c',
  'folder.c', 'hold.c', 'interrupt.c', 'lock.c', 'new_file.c', 'path.c', 'process.c', 'scratch.c', 'serial.c',
  'streams.c', 'temporary.c', 'unseen.c', 'win32.c', '../serial.c',
)

# MinGW's isfinite casts to float in a branch that it does not take.
strict_args += '-Wno-float-conversion'

icon = custom_target('icon', input: '../../../assets/kimlab.svg', output: 'kimlab.ico',
  command: [python, '-B', files('../../../tools/ports/windows_icon.py'), '@INPUT@', '@OUTPUT@'])
version_numbers = meson.project_version().split('-')[0].split('.') + '0'
resource_script = configure_file(input: 'kimlab.rc.in', output: 'kimlab.rc',
  configuration: {'VERSION': meson.project_version(), 'NUMBERS': ','.join(version_numbers)})
resources = import('windows').compile_resources(resource_script,
  include_directories: include_directories('.'), depends: icon, depend_files: 'kimlab.manifest')

host_program_dep = declare_dependency(
  sources: [files('start.c'), resources],
  dependencies: [cc.find_library('ws2_32'), cc.find_library('winmm')],
  # The stack is as large as on Linux.
  link_args: ['-municode', '-static', '-Wl,--stack,8388608', '-Wl,--gc-sections'],
)

executable('kimlab', 'launcher.c', name_suffix: 'com', c_args: strict_args, link_args: '-static')
