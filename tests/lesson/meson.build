unit_tests += {'lesson-course': files('test_course.c', 'pupil.c'),
               'lesson-writing': files('test_writing.c', 'pupil.c')}
