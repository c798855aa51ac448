core_sources += files(
  'build.c', 'built_in.c', 'c_highlight.c', 'cycles.c', 'document.c', 'editing.c', 'encoding.c',
  'explain.c', 'library_copy.c', 'lines.c', 'listing.c', 'mnemonic_help.c', 'motion.c', 'needs.c',
  'open_file.c', 'outgoing.c', 'recent.c', 'recovery.c', 'search.c', 'workspace.c',
)
