core_sources += files(
  'build.c', 'built_in.c', 'cycles.c', 'document.c', 'editing.c', 'encoding.c', 'explain.c', 
  'library_copy.c', 'lines.c', 'listing.c', 'mnemonic_help.c', 'motion.c', 'needs.c', 'open_file.c', 'recent.c',
  'outgoing.c', 'recovery.c', 'search.c', 'workspace.c',
)
