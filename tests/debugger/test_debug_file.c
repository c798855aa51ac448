/* Source lines from what the installed cc65 makes. */
#include "debugger/desk.h"

static void build(const char *commands)
{
    const ShellResult result = shell("%s", commands);
    ck_assert_msg(result.status == 0, "%s", result.err);
}

static void build_two_modules(void)
{
    build("mkdir src out");
    write_text("src/main.s", ".import helper\n"
                             ".include \"twice.inc\"\n"
                             "main: ldx #0\n"
                             "  twice\n"
                             "  jsr helper\n"
                             "  jmp main\n"
                             "table: .byte 1, 2\n"
                             "cell = $10\n");
    write_text("src/twice.inc", ".macro twice\n inx\n inx\n.endmacro\n");
    write_text("src/helper.s", ".export helper\n\nhelper:\n  iny\n  rts\n");
    build("ca65 -g src/main.s && ca65 -g src/helper.s && ld65 -t none -S 0x200 -o out/p.bin "
          "--dbgfile out/p.dbg src/main.o src/helper.o");
}

START_TEST(it_is_found_beside_a_program)
{
    build_two_modules();
    desk_run("load out/p.bin 200");
    assert_contains(desk_notices(), "source lines and symbols from p.dbg");
    ck_assert_str_eq(desk_run("go main; step 2; where"), "main.s:4  twice\n");
    ck_assert_str_eq(desk_run("break helper.s:3; continue; where"), "helper.s:4  iny\n");
    ck_assert_str_eq(desk_run("peek cell"), "0010: 00\n");
    assert_contains(desk_refuse("break main.s:7"), "no code at or after line 7");
    assert_contains(desk_refuse("break twice.inc:2"), "no code in memory comes from");
    assert_contains(desk_run("symbols clear; where"), "no source line");
}
END_TEST

START_TEST(it_may_be_opened_before_the_program)
{
    build_two_modules();
    build("mv out/p.bin other.bin && rm src/helper.s && echo >> src/main.s");
    desk_run("open out/p.dbg");
    assert_contains(desk_notices(), "src/main.s has changed since p.dbg was made");
    ck_assert_str_eq(desk_run("load other.bin 200; go helper; where"), "helper.s:4\n");
}
END_TEST

START_TEST(lines_after_an_org_are_where_they_run)
{
    write_text("o.s", " .org $0300\n lda #1\n nop\n"
                      " .org $100+$280\nfar: ; a routine\n\n inx\nALIAS := $1234\n rts\n"
                      " .reloc\nback: nop\n");
    build("ca65 -g o.s && ld65 -t none -S 0x200 -o o.bin --dbgfile o.dbg o.o");
    ck_assert_str_eq(desk_run("symbols o.dbg; go 302; where"), "o.s:3  nop\n");
    ck_assert_str_eq(desk_run("go 380; where"), "o.s:7  inx\n");
    ck_assert_str_eq(desk_run("go 381; where"), "o.s:9  rts\n");
    ck_assert_str_eq(desk_run("go 205; where"), "o.s:11  back: nop\n");
}
END_TEST

START_TEST(c_is_stepped_by_its_own_lines)
{
    write_text("sum.c", "int total;\n"
                        "void add(int count) {\n"
                        "    int i;\n"
                        "    for (i = 1; i <= count; i++)\n"
                        "        total += i;\n"
                        "}\n"
                        "int main(void) {\n"
                        "    add(3);\n"
                        "    add(2);\n"
                        "    return 0;\n"
                        "}\n");
    build("cl65 -g -t sim6502 -Wl --dbgfile,sum.dbg -o sum.prg sum.c && "
          "tail -c +13 sum.prg > sum.bin");
    desk_run("load sum.bin 200; history on; poke 0 00 30; go main; variables add total word");
    ck_assert_str_eq(desk_run("where"), "sum.c:8  add(3);\n");
    assert_contains(desk_run("step line over"), "sum.c:9  add(2);\n");
    assert_contains(desk_run("variables"), "total = 0006 (6)\n");
    assert_contains(desk_run("back line over; step line"), "sum.c:2 ");
    assert_contains(desk_run("break sum.c:5; continue; continue; variables"), "0001 (1)\n");
    assert_contains(desk_run("calls"), "  _main  sum.c:8  add(3);\n");
    assert_contains(desk_run("break clear; step line out"), "sum.c:9 ");
    const char *loop = strstr(desk_run("profile on; step line over; profile lines"), "sum.c:4 ");
    ck_assert_ptr_nonnull(loop);
    ck_assert_ptr_null(strstr(loop + 1, "sum.c:4 "));
}
END_TEST

static const struct {
    const char *text, *message;
} damaged[] = {
    {"al 0200 .start\n", "bad.dbg:1: this is no debug file"},
    {"version\tmajor=3,minor=0\n", "bad.dbg:1: it has version 3"},
    {"version\tmajor=2,minor=0\nspan\tid=0\nspan\tid=0\n", "bad.dbg:3: this span has no id"},
    {"version\tmajor=2,minor=0\nmod\tid=0\nfile\tid=0,name=\"x.s\",mod=0\n"
     "line\tid=0,file=0,line=1,span=7\nsym\tid=0,name=\"half\",val=0x1,type=lab\n",
     "bad.dbg: the line with id=0 has no place"},
};

START_TEST(a_damaged_file_is_refused_whole)
{
    write_text("bad.dbg", damaged[_i].text);
    assert_contains(desk_refuse("symbols bad.dbg"), damaged[_i].message);
    ck_assert_uint_eq(lab->symbols.count + lab->sources.file_count, 0);
    desk_run("save bad.ptp 200 201; load bad.ptp");
    assert_contains(desk_notices(), "its source lines are left out");
}
END_TEST

void add_tests(TCase *tests)
{
    require_tool("cl65");
    desk_provide(tests);
    tcase_add_test(tests, it_is_found_beside_a_program);
    tcase_add_test(tests, it_may_be_opened_before_the_program);
    tcase_add_test(tests, lines_after_an_org_are_where_they_run);
    tcase_add_test(tests, c_is_stepped_by_its_own_lines);
    tcase_add_loop_test(tests, a_damaged_file_is_refused_whole, 0, COUNT_OF(damaged));
}
