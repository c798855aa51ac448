/* The desktop entry and the file types, as the desktop's own tools see them. */
#include "support/support.h"

START_TEST(the_desktop_entry_is_valid)
{
    const ShellResult result =
        shell("desktop-file-validate --no-hints '%s'", source_path("assets/kimlab.desktop"));
    ck_assert_msg(result.status == 0 && !result.out[0], "%s%s", result.out, result.err);
}
END_TEST

static void install_types(void)
{
    const ShellResult result = shell("mkdir -p mime/packages && cp '%s' mime/packages && "
                                     "XDG_DATA_HOME=$PWD update-mime-database mime",
                                     source_path("assets/kimlab-mime.xml"));
    ck_assert_msg(result.status == 0 && !result.err[0], "%s", result.err);
}

START_TEST(the_entry_names_exactly_the_types_that_are_defined)
{
    install_types();
    const ShellResult result =
        shell("sed -n 's/^MimeType=//p' '%s' | tr ';' '\\n' | grep . | sort >named; "
              "sort mime/types | diff - named",
              source_path("assets/kimlab.desktop"));
    ck_assert_msg(result.status == 0, "%s", result.out);
}
END_TEST

START_TEST(the_files_that_kimlab_writes_get_their_types)
{
    install_types();
    write_text("a.lab", "snapshot save a.snapshot\nsave a.ptp 0 F\nsave a.kim 0 F\n");
    const ShellResult result =
        shell("kimlab run a.lab && XDG_DATA_HOME=$PWD gio info -a standard::content-type "
              "a.lab a.snapshot a.ptp a.kim | sed -n 's/.*content-type: //p'");
    ck_assert_str_eq(result.out, "text/x-kimlab-script\napplication/x-kimlab-snapshot\n"
                                 "text/x-mos-paper-tape\napplication/x-kim1-tape-image\n");
}
END_TEST

void add_tests(TCase *tests)
{
    require_tool("desktop-file-validate");
    require_tool("update-mime-database");
    require_tool("gio");
    tcase_add_test(tests, the_desktop_entry_is_valid);
    tcase_add_test(tests, the_entry_names_exactly_the_types_that_are_defined);
    tcase_add_test(tests, the_files_that_kimlab_writes_get_their_types);
}
