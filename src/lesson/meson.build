core_sources += files(
  'course.c', 'judge.c', 'outline.c', 'placeholders.c', 'program_try.c', 'progress.c', 'starter.c',
  'steps.c',
)
