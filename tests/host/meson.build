unit_tests += {'host-file': files('test_file.c')}
unit_tests += {'host-folder': files('test_folder.c')}
