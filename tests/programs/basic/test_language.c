/* The dialect: what is typed, and what the last line of it must print. */
#include "programs/basic/talk.h"

typedef struct {
    const char *typed, *printed;
} Exchange;

static const Exchange layouts[] = {
    {"PRINT 1;-2;0;.5;-.25", " 1 -2  0  .5 -.25 \n"},
    {"?.01;.001;.0123456789;9.99999999E-3", " .01  1E-03  .0123456789  9.99999999E-03 \n"},
    {"?999999999;1E9;999999999.6;1234567890123", " 999999999  1E+09  1E+09  1.23456789E+12 \n"},
    {"?1/3;2/3;100/3;1E5;-32768;65536",
     " .333333333  .666666667  33.3333333  100000 -32768  65536 \n"},
    {"?1.70141183E38;1E-38;1E-50;0E9;.;007", " 1.70141183E+38  1E-38  0  0  0  7 \n"},
    {"?1,\"A\",,2", " 1            A                            2 \n"},
    {"?1,2,3,4,5,6", " 1             2             3             4             5 \n 6 \n"},
    {"?\"12345678901234\",1", "12345678901234               1 \n"},
    {"?TAB(3)\"A\"TAB (2)\"B\"SPC(2)POS(0)", "   AB   7 \n"},
    {"?\"A\";:?\"B\",:?TAB(16):?\"C\"", "AB              C\n"},
    {"A=1:B$=\"X\":?B$\"Y\"A\"Z\"B$A", "XY 1 ZX 1 \n"},
    {"?:?\"open", "\nopen\n"},
    {"?SPC(68);1234;\"A\"",
     "                                                                    \n 1234 A\n"},
    {"@WIDTH 4:?\"ABCDEF\":@WIDTH 72", "ABCD\nEF\n"},
    {"?\"AB\";CHR$(13);POS(0);CHR$(7);POS(0)", "AB 0 \a 3 \n"},
};

static const Exchange expressions[] = {
    {"?2+3*4;(2+3)*4;2-3-4;24/4/2;2^3^2", " 14  20 -5  3  64 \n"},
    {"?-2^2;(-2)^2;2^-1;-2*-3;--1;+1;2^-1*4", "-4  4  .5  6  1  1  2 \n"},
    {"?0^0;0^2;10^9=1E9;3^19=1162261467;9^.5;2^-200;(-1)^40001", " 1  0 -1 -1  3  0 -1 \n"},
    {"?1<2;2<1;1<=1;1=<0;1>=2;2=>1;1<>2;1><1;1< >2", "-1  0 -1  0  0 -1 -1  0 -1 \n"},
    {"?-1<.5;-1.5<-1;-.5>-1E9;0>-.1;1.5=1.5;2=2.5;-32768<32767", "-1 -1 -1 -1 -1  0 -1 \n"},
    {"?12 AND 10;12 OR 3;NOT 5;-1 AND 255;-32768 OR 1;7.9 AND 7", " 8  15 -6  255 -32767  7 \n"},
    {"?1 OR 2 AND 0;NOT 1=2;NOT 0 AND 4;1+1=2;1=1=-1", " 1 -1  4 -1 -1 \n"},
    {"?32767+1;-32767-2;255*255;200*-200;-(-32767-1)", " 32768 -32769  65025 -40000  32768 \n"},
    {"?INT(2.7);INT(-2.1);INT(-.1);INT(.9);INT(70000.5);INT(1E20)", " 2 -3 -1  0  70000  1E+20 \n"},
    {"?SGN(-3);SGN(0);SGN(.1);ABS(-1.5);ABS(-7);SQR(0);SQR(1E10)",
     "-1  0  1  1.5  7  0  100000 \n"},
    {"?SIN(0);COS(0);ATN(0);EXP(0);LOG(1);4*ATN(1);EXP(-99)", " 0  1  0  1  0  3.14159265  0 \n"},
    {"?ABS(SIN(1E38))<=1;1 000+1", "-1  1001 \n"},
    {"A=RND(-3):B=RND(1):C=RND(0):D=RND(-3):?A=D;B=C;B=RND(9);A=B", "-1 -1 -1  0 \n"},
    {"COUNT=5:CO$=\"S\":CO%=7.9:CO(1)=2:C=1:?COAL;COW$;CO%;CO(1);C", " 5 S 7  2  1 \n"},
    {"A1=1:A12=2:A%=-3.5:?A1;A%;Z9;Z$;\".\"", " 2 -4  0 .\n"},
    {"print len(\"aB\");\"aB\";1e2", " 2 aB 100 \n"},
    {"POKE 768,200:?PEEK(768);PEEK(-16384);FRE(\"\")=FRE(0)", " 200  0 -1 \n"},
    {"POKE 768,200:POKE 769,96:POKE 4,0:POKE 5,3:?USR(513)", " 514 \n"},
    {"POKE 768,5:WAIT 768,4:WAIT 768,2,2:?1", " 1 \n"},
    {"A$=\"ABCDE\":?LEFT$(A$,2);RIGHT$(A$,2);MID$(A$,2,2);MID$(A$,4)", "ABDEBCDE\n"},
    {"A$=\"AB\":?LEFT$(A$,9);RIGHT$(A$,9);MID$(A$,3);LEFT$(A$,0);MID$(A$,2,0);\".\"", "ABAB.\n"},
    {"?\"A\"<\"B\";\"A\"<\"AB\";\"\"<\"A\";\"B\">\"AZ\";\"A\"=\"A \";\"\"=\"\"",
     "-1 -1 -1 -1  0 -1 \n"},
    {"?VAL(\" -1.5E2X\");VAL(\"X\");VAL(\"\");VAL(\"+.5\");VAL(\"1 2\");VAL(\"3E\")",
     "-150  0  0  .5  12  3 \n"},
    {"?STR$(5);STR$(-.5);LEN(STR$(10));ASC(\"AB\");ASC(CHR$(200));\"\"+\"X\"+\"\"",
     " 5-.5 3  65  200 X\n"},
    {"DIM A(2,3,4),B%(1),C$(1,1),D:A(2,3,4)=9:A(1,2,3)=1.5:C$(1,0)=\"S\"\n"
     "?A(2,3,4);A(1.9,2,3);A(0,0,0);B%(1);C$(1,0);C$(0,1)",
     " 9  1.5  0  0 S\n"},
    {"A(10)=3:B(10,10)=4:A(A(10))=B(A(10)+7,10):?A(3)", " 4 \n"},
    {"10 DEF FNA(X)=X*Y+FNB(X+1):DEF FN B(X)=X/2\n20 X=7:Y=2:?FNA(3);FNA(FNB(2));X\nRUN",
     " 8  3  7 \n"},
};

static const Exchange statements[] = {
    {"10FORI=1TO3STEP2:IFI>1THENPRINTI;:GOTO30\n20NEXT\n30PRINT\"E\"\nRUN", " 3 E\n"},
    {"10 GO TO 30\n20 ?\"NO\"\n30 GO SUB 50:IF 1 GOTO 60\n50 ?\"S\";:RETURN\n60 LET A=2:?A\nRUN",
     "S 2 \n"},
    {"10 IF 0 THEN ?\"A\":?\"B\"\n20 IF .1 THEN IF 2 THEN 5000\n30 ?\"C\"\n5000 ?\"D\"\nRUN",
     "D\n"},
    {"FOR I=5 TO 1:?I;:NEXT:?I", " 5  6 \n"},
    {"FOR I=1 TO 0 STEP -.5:?I;:NEXT I:?", " 1  .5  0 \n"},
    {"FOR I=32766 TO 32767:NEXT:FOR J=1 TO 2.5:NEXT:?I;J", " 32768  3 \n"},
    {"N=3:FOR I=1 TO N:N=9:I=I+1:?I;:NEXT:?", " 2  4 \n"},
    {"FOR I=1 TO 2:FOR J=1 TO 2:?I*10+J;:NEXT J,I:?", " 11  12  21  22 \n"},
    {"FOR I=1 TO 2:FOR J=1 TO 9:?J;:NEXT I:?", " 1  1 \n"},
    {"10 FOR I=1 TO 5:FOR J=1 TO 5:N=N+1:IF N<200 THEN 10\n20 ?N\nRUN", " 200 \n"},
    {"10 FOR K=1 TO 99:GOSUB 30:NEXT:?K:END\n30 FOR I=1 TO 5:RETURN\nRUN", " 100 \n"},
    {"10 N=N+1:IF N<30 THEN GOSUB 10\n20 M=M+1:IF M<30 THEN RETURN\n30 ?N;M\nRUN", " 30  30 \n"},
    {"10 FOR I=0 TO 3:ON I GOSUB 30,40:?\".\";:NEXT:?:END\n30 ?\"A\";:RETURN\n40 "
     "?\"B\";:RETURN\nRUN",
     ".A.B..\n"},
    {"10 ON 2.9 GOTO 20,30\n20 ?\"A\"\n30 ?\"B\"\nRUN", "B\n"},
    {"10 READ A,B$,C$,D,E$:RESTORE:READ F\n20 DATA 1.5, to go ,\"a,:\":?A;B$;C$;D;E$;F\n"
     "30 REM DATA 9\n40 DATA,-1E3\nRUN",
     " 1.5 to go a,: 0 -1E3 1.5 \n"},
    {"10 REM :?\"NO\"\n20 ::?\"A\"::\n30 REMARKABLE\nRUN", "A\n"},
    {"10 A=1:B$=\"X\":DIM C(3):CLEAR:DIM C(4):?A;B$:A=2:CLR:?A:CLEAR 500\nRUN", " 0 \n 0 \n"},
    {"10 ?1\n20 ?2;A\nA=5\nRUN 20", " 2  0 \n"},
    {"10 ?A\nA=5\nGOTO 10", " 5 \n"},
    {"10 FOR I=1 TO 2:STOP:NEXT\nRUN", "BREAK IN 10\n"},
    {"10 FOR I=1 TO 2:?I:END:NEXT\nRUN\n?1/0\nCONT", " 2 \n"},
    {"10 GOTO 30\n30 ?3\nRUN\n20 ?2\n5 REM MOVES ALL\nRUN", " 3 \n"},
    {"10 INPUT \"N\";A,B$\n20 ?A;B$\nRUN", "N? "},
    {"10 INPUT A,B$,C$:?A;B$;C$\nRUN\n -2.5 ,\" a,b\", c d", "-2.5  a,bc d\n"},
    {"10 INPUT A,B:?A;B\nRUN\n1", "?? "},
    {"10 INPUT A,B:?A;B\nRUN\n1\n2,3", "?EXTRA IGNORED\n 1  2 \n"},
    {"10 INPUT \"N\";A,B\nRUN\n1,X", "?REDO FROM START\nN? "},
    {"10 A=1:A$=\"X\":INPUT A:INPUT A$:?A;A$;\".\"\nRUN\n\n", " 0 .\n"},
    {"10 INPUT I,A(I),B$:INPUT C$:?A(2);B$\nRUN\n2,7,KEPT\nOVERWRITES", " 7 KEPT\n"},
    {"10 INPUT A:?A\nRUN\n\x03"
     "CONT\n4",
     " 4 \n"},
    {"PRIMT\b\bNT 12\x7F"
     "3",
     " 13 \n"},
    {"JUNK\x15?1", "?1\n 1 \n"},
    {"20 B=2\n10 A=1\n30 C=3\n20\n30 c = 4\nLIST", "10 A=1\n30 C = 4\n"},
    {"1 A\n2 B\n3 C\n40000 D\nLIST 2-3", "2 B\n3 C\n"},
    {"1 A\n2 B\n3 C\n40000 D\nLIST 3-", "3 C\n40000 D\n"},
    {"1 A\n2 B\n3 C\nLIST -2", "1 A\n2 B\n"},
    {"1 A\n2 B\n3 C\nLIST 2", "2 B\n"},
    {"0   ? 0.50;1e6;007,300 :rem  Hi\nLIST", "0   PRINT 0.50;1e6;007,300 :REM  Hi\n"},
    {"1 A\nNEW\nLIST", ""},
};

static const Exchange errors[] = {
    {"10 PRINT (1\nRUN", "?SYNTAX ERROR IN 10\n"},
    {"A=1 2 X", "?SYNTAX ERROR\n"},
    {"THEN", "?SYNTAX ERROR\n"},
    {"?1+", "?SYNTAX ERROR\n"},
    {"A=\"X\"", "?TYPE MISMATCH ERROR\n"},
    {"A$=1", "?TYPE MISMATCH ERROR\n"},
    {"?1<\"A\"", "?TYPE MISMATCH ERROR\n"},
    {"?\"A\"+1", "?TYPE MISMATCH ERROR\n"},
    {"?\"A\"-\"B\"", "?TYPE MISMATCH ERROR\n"},
    {"?\"A\";1/0", "A\n?DIVISION BY ZERO ERROR\n"},
    {"?1E38*10", "?OVERFLOW ERROR\n"},
    {"?EXP(89)", "?OVERFLOW ERROR\n"},
    {"10 A=1E39", "?OVERFLOW ERROR\n"},
    {"?SQR(-1)", "?ILLEGAL QUANTITY ERROR\n"},
    {"?LOG(0)", "?ILLEGAL QUANTITY ERROR\n"},
    {"?(-8)^.3", "?ILLEGAL QUANTITY ERROR\n"},
    {"A%=32768", "?ILLEGAL QUANTITY ERROR\n"},
    {"?ASC(\"\")", "?ILLEGAL QUANTITY ERROR\n"},
    {"?MID$(\"A\",0)", "?ILLEGAL QUANTITY ERROR\n"},
    {"A(11)=1", "?BAD SUBSCRIPT ERROR\n"},
    {"A(1)=1:A(1,1)=1", "?BAD SUBSCRIPT ERROR\n"},
    {"A(1)=1:DIM A(5)", "?REDIMENSIONED ARRAY ERROR\n"},
    {"DIM A(6000)", "?OUT OF MEMORY ERROR\n"},
    {"DIM A(255,255,255)", "?OUT OF MEMORY ERROR\n"},
    {"10 A$=A$+\"X\":GOTO 10\nRUN\n?LEN(A$)", " 255 \n"},
    {"10 GOSUB 10\nRUN", "?NESTED TOO DEEP ERROR IN 10\n"},
    {"10 DEF FNA(X)=FNA(X)\n20 ?FNA(1)\nRUN", "?NESTED TOO DEEP ERROR IN 20\n"},
    {"?FNZ(1)", "?UNDEFINED FUNCTION ERROR\n"},
    {"DEF FNA(X)=1", "?ILLEGAL DIRECT ERROR\n"},
    {"10 GOTO 15\n20 END\nRUN", "?UNDEFINED LINE ERROR IN 10\n"},
    {"10 FOR I=1 TO 2:GOSUB 20\n20 NEXT I\nRUN", "?NEXT WITHOUT FOR ERROR IN 20\n"},
    {"RETURN", "?RETURN WITHOUT GOSUB ERROR\n"},
    {"10 READ A,B\n20 DATA 1\nRUN", "?OUT OF DATA ERROR IN 10\n"},
    {"10 READ A\n20 DATA X\nRUN", "?BAD DATA ERROR IN 20\n"},
    {"10 STOP\nRUN\n20 END\nCONT", "?CAN'T CONTINUE ERROR\n"},
    {"64000 END", "?LINE NUMBER ERROR\n"},
    {"SAVE \"NAME\"", "?FILE ERROR\n"},
};

static void check(const Exchange *exchange)
{
    const char *printed = say("%s", exchange->typed);
    ck_assert_msg(strcmp(printed, exchange->printed) == 0, "%s\nprinted [%s], not [%s]",
                  exchange->typed, printed, exchange->printed);
    run("basic prompt");
    hear();
    say("NEW");
}

#define TABLE_TEST(table)                                                                          \
    START_TEST(table##_are_as_in_the_dialect)                                                      \
    {                                                                                              \
        for (size_t i = 0; i < COUNT_OF(table); i++) {                                             \
            check(&(table)[i]);                                                                    \
        }                                                                                          \
    }

TABLE_TEST(layouts)
TABLE_TEST(expressions)
TABLE_TEST(statements)
TABLE_TEST(errors)

static const char *repeated(const char *start, const char *part, unsigned times)
{
    static Buffer text;
    buffer_truncate(&text, 0);
    buffer_append_text(&text, start);
    for (unsigned i = 0; i < times; i++) {
        buffer_append_text(&text, part);
    }
    return buffer_text(&text);
}

START_TEST(long_lines_run_and_list_as_typed)
{
    static const struct {
        const char *start, *part;
        unsigned times;
        const char *printed;
    } lines[] = {
        {"10 A=0", "+1", 123, " 123 \n"},
        {"10 A=0", "+1.5", 61, " 91.5 \n"},
        {"10 A=0", " + 25E-1", 31, " 77.5 \n"},
        {"10 A=7:ON 79 GOTO 20", ",20", 78, " 7 \n"},
    };
    for (size_t i = 0; i < COUNT_OF(lines); i++) {
        const char *line = repeated(lines[i].start, lines[i].part, lines[i].times);
        ck_assert_str_eq(say("20 PRINT A\n%s", line), "");
        ck_assert_str_eq(say("RUN"), lines[i].printed);
        assert_contains(say("LIST"), line);
        assert_contains(run("basic list"), line);
    }
    ck_assert_str_eq(say("%s", repeated("10 REM", "X", 250)), "?LINE TOO LONG ERROR\n");
    ck_assert_str_eq(say("%s", repeated("?", "(", 200)), "?NESTED TOO DEEP ERROR\n");
}

/* Each string can be told from its index, and some are shared or wait in an expression. */
static Cycle churn_strings(unsigned count)
{
    say("NEW\n10 N=%u:DIM A$(N),B$(N),F%%((FRE(0)-N*15-600)/2)\n"
        "20 FOR K=1 TO 3:FOR I=0 TO N:A$(I)=MID$(STR$(I)+\"ABC\",2):B$(N-I)=A$(I):NEXT I,K\n"
        "30 FOR I=0 TO N:IF A$(I)<>B$(N-I) OR \" \"+A$(I)<>STR$(I)+(\"A\"+\"BC\") THEN ?I\n"
        "40 NEXT:?\"SOUND\"",
        count);
    ck_assert_str_eq(say("RUN"), "SOUND\n");
    const Cycle before = lab_now(rig.lab);
    say("K=FRE(0)");
    return lab_now(rig.lab) - before;
}

START_TEST(garbage_is_collected_without_harm_and_in_linear_time)
{
    const Cycle few = churn_strings(100);
    ck_assert_uint_lt(churn_strings(400), 4 * few);
}

START_TEST(the_longest_strings_survive_collection)
{
    say("10 FOR I=1 TO 255:A$=A$+CHR$(I):NEXT:FOR K=1 TO 200:A$=MID$(A$,2)+LEFT$(A$,1):NEXT");
    say("20 FOR I=1 TO 255:S=S+ASC(MID$(A$,I,1)):NEXT:?S;ASC(A$)");
    ck_assert_str_eq(say("RUN"), " 32640  201 \n");
}

START_TEST(the_benchmark_takes_less_than_half_of_microsofts_time)
{
    say("10 FOR I=1 TO 1000: A=I/2*3+4-5: GOSUB 30: NEXT: END\n30 RETURN");
    const Cycle before = lab_now(rig.lab);
    say("RUN");
    ck_assert_uint_lt(lab_now(rig.lab) - before, 6400 * CYCLES_PER_MS);
    ck_assert_str_eq(say("?A"), " 1499 \n");
}

void add_tests(TCase *tests)
{
    talk_add_fixture(tests);
    tcase_add_test(tests, layouts_are_as_in_the_dialect);
    tcase_add_test(tests, expressions_are_as_in_the_dialect);
    tcase_add_test(tests, statements_are_as_in_the_dialect);
    tcase_add_test(tests, errors_are_as_in_the_dialect);
    tcase_add_test(tests, long_lines_run_and_list_as_typed);
    tcase_add_test(tests, garbage_is_collected_without_harm_and_in_linear_time);
    tcase_add_test(tests, the_longest_strings_survive_collection);
    tcase_add_test(tests, the_benchmark_takes_less_than_half_of_microsofts_time);
}
