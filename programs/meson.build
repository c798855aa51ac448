# The monitor and every program are assembled at build time and embedded in the binary.
library_source = custom_target('library',
  output: 'library_data.c',
  depfile: 'library_data.d',
  depend_files: files('../tools/embed.py'),
  command: [
    python, '-B', files('../tools/build_library.py'), find_program('ca65'), find_program('ld65'),
    meson.current_source_dir(), '@OUTPUT@', '@DEPFILE@',
  ],
)
