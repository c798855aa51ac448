core_sources += files('absent.c', 'clock.c', 'hold.c', 'new_file.c', 'picture.c', 'serial.c', 'zlib/zlib.c')

# Emscripten's files in memory serve these.
core_sources += files(
  '../posix/confined.c', '../posix/date.c', '../posix/environment.c', '../posix/file.c', '../posix/folder.c',
  '../posix/path.c', '../posix/scratch.c', '../posix/user_folders.c',
)

host_link_inputs = files('library.js', 'never_waiting.json')
host_program_dep = declare_dependency(link_args: [
  # Meson leaves the level off the link line, where Emscripten does half of its optimising.
  '-O2',
  '--js-library=' + meson.current_source_dir() / 'library.js',
  '-sENVIRONMENT=web', '-sMODULARIZE', '-sEXPORT_ES6', '-sUSE_ES6_IMPORT_META=0', '-sEXIT_RUNTIME',
  '-sEXPORTED_FUNCTIONS=_main,_malloc', '-sEXPORTED_RUNTIME_METHODS=FS,ENV,callMain',
  '-sINVOKE_RUN=0', '-sALLOW_MEMORY_GROWTH', '-sINITIAL_MEMORY=64MB', '-sTOTAL_STACK=8MB',
  # Or Emscripten's own SDL 1 would stand in for any function that ui/page/ lacks.
  '-sAUTO_JS_LIBRARIES=0', '-sAUTO_NATIVE_LIBRARIES=0', '-sUSE_SDL=0',
  '-sASYNCIFY', '-sASYNCIFY_STACK_SIZE=1048576',
  '-sASYNCIFY_IMPORTS=browser_wait,browser_read_clipboard',
  '-sASYNCIFY_REMOVE=@' + meson.current_source_dir() / 'never_waiting.json',
])
