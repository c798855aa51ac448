/* The text model: lines, undo, the keys' edits, search and encodings. */
#include <stdlib.h>

#include "base/memory.h"
#include "base/random.h"
#include "editor/editing.h"
#include "editor/encoding.h"
#include "editor/search.h"
#include "support/support.h"

static Document document;

/* '|' stands for the caret, and '^' for the anchor if it is elsewhere. */
static void given(const char *marked)
{
    Buffer text = {0};
    size_t caret = 0;
    size_t anchor = SIZE_MAX;
    for (; *marked; marked++) {
        if (*marked == '|' || *marked == '^') {
            *(*marked == '|' ? &caret : &anchor) = text.size;
        } else {
            buffer_append_byte(&text, (uint8_t)*marked);
        }
    }
    document_free(&document);
    document_init(&document, buffer_text(&text), text.size);
    document_select(&document, anchor == SIZE_MAX ? caret : anchor, caret);
    buffer_free(&text);
}

static const char *marked(void)
{
    static Buffer text;
    buffer_truncate(&text, 0);
    for (size_t at = 0; at <= document.lines.text.size; at++) {
        buffer_append_text(&text, at == document.selection.caret    ? "|"
                                  : at == document.selection.anchor ? "^"
                                                                    : "");
        buffer_append(&text, lines_at(&document.lines, at), at < document.lines.text.size);
    }
    return buffer_text(&text);
}

#define EXPECT(text) ck_assert_str_eq(marked(), text)

static void type(const char *text)
{
    for (; *text; text++) {
        editing_type(&document, (char[]){*text, '\0'});
    }
}

START_TEST(typing_is_undone_by_the_word_and_erasing_at_once)
{
    given("|");
    type("lda #1");
    document_undo(&document);
    EXPECT("lda |");
    document_redo(&document);
    for (int i = 0; i < 4; i++) {
        editing_erase(&document, MOTION_LEFT);
    }
    EXPECT("ld|");
    document_undo(&document);
    EXPECT("lda #1|");
    type("0");
    ck_assert(!document_redo(&document));
}

START_TEST(undoing_to_the_saved_text_is_no_change)
{
    given("|");
    type("a");
    document_set_saved(&document, true);
    type("b");
    ck_assert(document_is_changed(&document));
    document_undo(&document);
    ck_assert(!document_is_changed(&document));
    document_undo(&document);
    type("c");
    ck_assert(document_is_changed(&document));
}

START_TEST(new_lines_are_indented_and_end_like_their_neighbours)
{
    static const char *const cases[][2] = {
        {"    lda #1|", "    lda #1\n    |"},
        {"\tnop|\r\nx\n", "\tnop\r\n\t|\r\nx\n"},
        {"a\r\nb|\rc\n", "a\r\nb\r|\rc\n"},
        {"a\r\nb|", "a\r\nb\r\n|"},
        {"loop:     dex|", "loop:     dex\n          |"},
        {"loop:|", "loop:\n        |"},
        {"PAD := 1|", "PAD := 1\n|"},
        {"    |", "\n    |"},
        {"  a|  b", "  a\n  |b"},
        {"|  a", "\n|  a"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        given(cases[i][0]);
        editing_break_line(&document);
        EXPECT(cases[i][1]);
    }
}

START_TEST(tabs_labels_and_comments)
{
    given("        |");
    type("loop:");
    editing_tab(&document);
    type("lda a:");
    EXPECT("loop:   lda a:|");
    given("\tnop\nab|");
    editing_tab(&document);
    EXPECT("\tnop\nab\t|");
    given("          |x");
    editing_erase(&document, MOTION_LEFT);
    EXPECT("        |x");
    editing_erase(&document, MOTION_LEFT);
    EXPECT("|x");

    given("a^a\r\n\r\n  b\r\n|c");
    editing_tab(&document);
    EXPECT("^        aa\r\n\r\n          b\r\n|c");
    editing_outdent(&document);
    editing_toggle_comment(&document, ";");
    EXPECT("^;aa\r\n\r\n;  b\r\n|c");
    editing_toggle_comment(&document, ";");
    EXPECT("^aa\r\n\r\n  b\r\n|c");
}

START_TEST(the_caret_moves_by_characters_words_and_columns)
{
    given("|é\r\n\tlda  (ptr),y\nab\n0123456789");
    motion_move(&document, MOTION_RIGHT, false);
    motion_move(&document, MOTION_RIGHT, false);
    motion_move(&document, MOTION_WORD_RIGHT, true);
    EXPECT("é\r\n^\tlda|  (ptr),y\nab\n0123456789");
    motion_move(&document, MOTION_HOME, false);
    motion_move_lines(&document, 1, false);
    EXPECT("é\r\n\tlda  (ptr),y\nab|\n0123456789");
    motion_move_lines(&document, 1, false);
    EXPECT("é\r\n\tlda  (ptr),y\nab\n01234567|89");
    motion_move_lines(&document, -9, false);
    ck_assert_uint_eq(document.selection.caret, 0);
}

START_TEST(the_clipboard_has_plain_line_ends)
{
    given("a|\r\nb\r\n");
    editing_paste(&document, "1\n2\r3 \xE9");
    EXPECT("a1\r\n2\r\n3 é|\r\nb\r\n");
    Buffer copied = {0};
    editing_copy(&document, &copied);
    ck_assert_str_eq(buffer_text(&copied), "3 é\n");
    editing_cut(&document);
    EXPECT("a1\r\n2\r\n|b\r\n");
    buffer_free(&copied);
}

START_TEST(search_goes_round_and_replaces)
{
    given("Loop loop2 |LOOP loop");
    Search search = {.text = "loop", .whole_words = true};
    search_select(&document, &search, 11, true);
    EXPECT("^Loop| loop2 LOOP loop");
    search_select(&document, &search, 0, true);
    ck_assert_uint_eq(search_tally(&document, &search).selected, 3);
    search_replace(&document, &search, "x");
    EXPECT("^Loop| loop2 LOOP x");
    search = (Search){.text = "oop", .matches_case = true};
    search_replace_all(&document, &search, "oopoop");
    ck_assert_str_eq(lines_at(&document.lines, 0), "Loopoop loopoop2 LOOP x");
    document_undo(&document);
    EXPECT("^Loop| loop2 LOOP x");
    ck_assert(!search_select(&document, &(Search){.text = ""}, 0, false));
}

START_TEST(a_text_cannot_outgrow_the_limit_nor_its_undo)
{
    char *large = memory_new(DOCUMENT_LIMIT_BYTES + 1, 1);
    memset(large, 'a', DOCUMENT_LIMIT_BYTES);
    given("|");
    for (int i = 0; i < 12; i++) {
        ck_assert(document_replace(&document, (TextRange){0, document.lines.text.size}, large,
                                   DOCUMENT_LIMIT_BYTES, CHANGE_ALONE));
    }
    ck_assert(!editing_type(&document, "b"));
    ck_assert(!search_replace_all(&document, &(Search){.text = "a"}, "aa"));
    ck_assert_uint_le(document.change_bytes, UNDO_LIMIT_BYTES);
    while (document_undo(&document)) {
    }
    ck_assert_uint_eq(document.lines.text.size, DOCUMENT_LIMIT_BYTES);
    ck_assert(document_is_changed(&document));
    free(large);
}

START_TEST(lines_keep_their_notes_while_others_come_and_go)
{
    given("a\nb|\nc\nd");
    editing_paste(&document, "\nx\ny");
    const size_t expected[] = {0, 1, SIZE_MAX, SIZE_MAX, 2, 3};
    for (size_t line = 0; line < COUNT_OF(expected); line++) {
        ck_assert_uint_eq(document_marked_line(&document, line), expected[line]);
    }
}

static void edit_at_random(Random *random)
{
    static const char *const pieces[] = {"a", "b", " ", ":", "é", "€", "\t", "𝄞"};
    const char *piece = pieces[random_below(random, COUNT_OF(pieces))];
    const Motion motion = (Motion)random_below(random, MOTION_END + 1);
    const uint32_t places = (uint32_t)document.lines.text.size + 1;
    switch (random_below(random, 16)) {
    case 0:
        document_select(&document, random_below(random, places), random_below(random, places));
        break;
    case 1:
        motion_move(&document, motion, random_below(random, 2));
        break;
    case 2:
        motion_move_lines(&document, (ptrdiff_t)random_below(random, 5) - 2, false);
        break;
    case 3:
    case 4:
        editing_erase(&document, motion);
        break;
    case 5:
        editing_break_line(&document);
        break;
    case 6:
        editing_tab(&document);
        break;
    case 7:
        editing_outdent(&document);
        break;
    case 8:
        editing_toggle_comment(&document, ";");
        break;
    case 9:
        editing_paste(&document, "x\r\ny\n");
        break;
    case 10:
        search_replace_all(&document, &(Search){.text = piece}, "è");
        break;
    case 11:
        (random_below(random, 3) ? document_undo : document_redo)(&document);
        break;
    default:
        editing_type(&document, piece);
    }
}

static void check_soundness(void)
{
    const Lines *lines = &document.lines;
    Lines fresh;
    lines_init(&fresh, lines_at(lines, 0), lines->text.size);
    ck_assert(fresh.count == lines->count &&
              memcmp(fresh.starts, lines->starts, fresh.count * sizeof(size_t)) == 0 &&
              lines_snap(lines, document.selection.caret) == document.selection.caret &&
              lines_snap(lines, document.selection.anchor) == document.selection.anchor);
    lines_free(&fresh);
    Buffer decoded = {0};
    TextEncoding encoding = ENCODING_COUNT;
    encoding_decode(lines->text.bytes, lines->text.size, &encoding, &decoded);
    ck_assert_int_eq(encoding, ENCODING_UTF8);
    buffer_free(&decoded);
}

START_TEST(any_edits_can_be_undone_and_redone)
{
    static const char start[] = "one:\tlda #1\r\n\r  twö\n\nthree\r\r\n";
    for (uint64_t seed = 0; seed < 200; seed++) {
        Random random = {seed};
        given(start);
        for (int i = 0; i < 100; i++) {
            edit_at_random(&random);
            check_soundness();
        }
        char *end = memory_copy_text(lines_at(&document.lines, 0));
        size_t steps = 0;
        while (document_undo(&document)) {
            steps++;
        }
        ck_assert_str_eq(lines_at(&document.lines, 0), start);
        ck_assert(!document_is_changed(&document));
        while (steps-- > 0) {
            document_redo(&document);
        }
        ck_assert_str_eq(lines_at(&document.lines, 0), end);
        free(end);
    }
}

START_TEST(whatever_is_decoded_encodes_to_the_same_bytes)
{
    static const uint8_t alphabet[] = {0,    0,    'a',  '\n', 0xFF, 0xFE, 0xEF, 0xBB, 0xBF,
                                       0xC3, 0xA9, 0xD8, 0xDC, 0xED, 0xA0, 0xF0, 0x90, 0x80};
    Random random = {1};
    size_t found[ENCODING_COUNT] = {0};
    for (int i = 0; i < 200000; i++) {
        uint8_t bytes[8];
        const size_t size = random_below(&random, sizeof bytes + 1);
        for (size_t at = 0; at < size; at++) {
            bytes[at] = alphabet[random_below(&random, sizeof alphabet)];
        }
        Buffer text = {0};
        Buffer again = {0};
        TextEncoding encoding;
        bool is_right = memchr(bytes, 0, size) != NULL;
        if (encoding_decode(bytes, size, &encoding, &text)) {
            found[encoding]++;
            encoding_encode(encoding, buffer_text(&text), strlen(buffer_text(&text)), &again);
            is_right = again.size == size && memcmp(buffer_text(&again), bytes, size) == 0;
        }
        if (!is_right) {
            ck_abort_msg("case %d", i);
        }
        buffer_free(&text);
        buffer_free(&again);
    }
    for (TextEncoding encoding = 0; encoding < ENCODING_COUNT; encoding++) {
        ck_assert_msg(found[encoding] > 0, "%s", encoding_name(encoding));
    }
}

void add_tests(TCase *tests)
{
    tcase_add_test(tests, typing_is_undone_by_the_word_and_erasing_at_once);
    tcase_add_test(tests, undoing_to_the_saved_text_is_no_change);
    tcase_add_test(tests, new_lines_are_indented_and_end_like_their_neighbours);
    tcase_add_test(tests, tabs_labels_and_comments);
    tcase_add_test(tests, the_caret_moves_by_characters_words_and_columns);
    tcase_add_test(tests, the_clipboard_has_plain_line_ends);
    tcase_add_test(tests, search_goes_round_and_replaces);
    tcase_add_test(tests, a_text_cannot_outgrow_the_limit_nor_its_undo);
    tcase_add_test(tests, lines_keep_their_notes_while_others_come_and_go);
    tcase_add_test(tests, any_edits_can_be_undone_and_redone);
    tcase_add_test(tests, whatever_is_decoded_encodes_to_the_same_bytes);
}
