# Each folder adds to unit_tests: 'NAME': files(...). Every entry is one Check program, whose
# main() is in support/.
unit_tests = {}
subdir('base')
subdir('host')
subdir('formats')
subdir('assembler')
subdir('files')
subdir('editor')
subdir('tape')
subdir('monitor')
subdir('chips')
subdir('sim')
subdir('kim')
subdir('sym')
subdir('aim')
subdir('apple2')
subdir('bench')
subdir('lab')
subdir('lesson')
subdir('debugger')
subdir('cli')
subdir('teletype')
subdir('programs')
subdir('games')
subdir('snapshot')
subdir('docs')
subdir('package')
subdir('deck')
subdir('scope')
subdir('listings')

test_env = environment({
  'KIMLAB_SHARED': meson.project_source_root() / get_option('shared_dir'),
  'KIMLAB_SOURCE': meson.project_source_root(),
  'KIMLAB_BUILD': meson.project_build_root(),
  # By default a sanitizer's report gives status 1, which many tests expect for other reasons.
  'ASAN_OPTIONS': 'exitcode=99',
  'UBSAN_OPTIONS': 'exitcode=99:print_stacktrace=1',
})

# Check's macros pass a trailing NULL to their format strings.
test_args = cc.get_supported_arguments('-Wno-format-extra-args',
                                       '-Wno-gnu-zero-variadic-macro-arguments')
test_include = include_directories('.')
support_dep = declare_dependency(
  link_with: static_library('test-support', files('support/commanding.c', 'support/lab_scripts.c',
      'support/support.c', 'support/watching.c'),
    include_directories: test_include, c_args: test_args, dependencies: [core_dep, check_dep]),
  include_directories: test_include, compile_args: test_args, dependencies: [core_dep, check_dep],
)

# These start first, so that the run does not end waiting for one of them.
long_tests = ['teletype-upload', 'tape-salvage']

foreach name, sources : unit_tests
  test(name, executable('test-' + name, sources, dependencies: support_dep),
    depends: [kimlab, cpu_tools], env: test_env, timeout: 600,
    priority: name in long_tests ? 1 : 0)
endforeach

subdir('ui')
