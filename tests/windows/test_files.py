"""Paths, replacing, watching, and the assembler."""

from pathlib import Path

from wine import PREFIX, WineCase, hear, windows_path

PROGRAM = "0200: A9 42\n"
FOR_CA65 = ".macpack cbm\n"  # The built-in assembler lacks it.


class Files(WineCase):
    def test_paths_in_every_spelling(self) -> None:
        folder = self.folder / "tapes" / "new 日本語 é"
        folder.mkdir(parents=True)
        (folder / "тест.txt").write_text(PROGRAM)
        whole = windows_path(folder / "тест.txt")
        for path in (whole, whole[2:], whole.replace("\\", "/"), "\\\\?\\" + whole,
                     "TAPES\\new 日本語 é\\ТЕСТ.txt"):
            with self.subTest(path):
                self.assertEqual(self.kimlab("run", path, "-e", "peek 200 2"), PROGRAM)
        for word in (whole, whole.replace("\\", "\\\\"), whole.replace("\\", "/")):
            with self.subTest(word):
                self.assertEqual(self.kimlab("run", "-e", f'load "{word}"; peek 200 2'), PROGRAM)
        self.assertIn("тест2.txt: cannot read it: No such file", self.failure("info", "тест2.txt"))

    def test_the_sd_card_writes_in_place_and_opens_no_device(self) -> None:
        (self.folder / "card").mkdir()
        (self.folder / "card" / "old.ptp").write_text("longer than what replaces it " * 9)
        (self.folder / "work.lab").write_text(
            'poke 200 5A; type "S OLD.PTP 200 200\\rY"; until tty "SAVED"\n'
            'type "S NUL 200 200\\r"; until tty "CANNOT WRITE"\n'
            'poke 200 00; type "L OLD.PTP\\r"; until tty "LOADED"; peek 200; expect 5A\n')
        self.kimlab("run", "sd-files", "-e", "attach sd folder=card; open work.lab")
        self.assertEqual((self.folder / "card" / "old.ptp").read_bytes(),
                         b";0102005A005D\r\n;0000010001\r\n")

    def test_text_that_starts_like_a_path_keeps_its_escapes(self) -> None:
        arguments = ("run", "--tty", "-e", r'type "A:\r0200 "; wait 1s')
        self.assertEqual(self.kimlab(*arguments), self.native(*arguments))

    def test_a_script_finds_files_beside_itself_and_on_other_drives(self) -> None:
        (self.folder / "sub").mkdir()
        (self.folder / "sub" / "a.txt").write_text(PROGRAM)
        (PREFIX / "drive_c" / "b.txt").write_text("0202: 77\n")
        (self.folder / "sub" / "s.lab").write_text("load a.txt\nload C:\\b.txt\npeek 200 3\n")
        self.assertEqual(self.kimlab("run", "sub\\s.lab"), "0200: A9 42 77\n")

    def test_a_path_of_more_than_260_characters(self) -> None:
        folder = self.folder.joinpath(*["x" * 90] * 4)
        folder.mkdir(parents=True)
        self.kimlab("convert", "clock", windows_path(folder / "clock.ptp"))
        self.assertIn("paper tape", self.kimlab("info", windows_path(folder / "clock.ptp")))

    def test_replacing_leaves_the_new_file_and_nothing_else(self) -> None:
        (self.folder / "out.ptp").write_text("old")
        (self.folder / ".kimlab-2000000000-0.tmp").write_text("left by a killed kimlab")
        self.kimlab("convert", "clock", "out.ptp")
        self.assertEqual(self.names(), ["out.ptp"])
        self.assertEqual((self.folder / "out.ptp").read_bytes().decode(),
                         self.native("convert", "clock", "/dev/stdout"))
        self.assertEqual(self.kimlab("convert", "clock", "CON"),
                         self.native("convert", "clock", "/dev/stdout"))

    def test_a_tape_is_replaced_while_it_plays(self) -> None:
        self.native("convert", "clock", "t.wav")
        player = self.start_kimlab("run", "--speed", "1", "-e",
                                   "tape insert t.wav; tape play; wait 1s; regs; wait 100s")
        hear(player.stdout.fileno(), "PC=")
        self.kimlab("convert", "--id", "5A", "counter", "t.wav")
        self.assertIn("5A", self.native("info", "t.wav"))

    def test_what_cannot_be_written_is_refused_and_left_alone(self) -> None:
        for name in ("in.ptp", "locked.ptp"):
            (self.folder / name).write_text(";020200A94200EF\r\n;0000010001\r\n")
        (self.folder / "locked.ptp").chmod(0o444)
        (self.folder / "folder.ptp").mkdir()
        before = self.names()
        for name, cause in (("locked.ptp", "Permission denied"), ("folder.ptp", "not an ordinary"),
                            ("nul.ptp", "not an ordinary"), ("in.ptp:x.ptp", "cannot hold"),
                            ("what?.ptp", "cannot hold"), ("no\\such.ptp", "No such file")):
            with self.subTest(name):
                self.assertIn(cause, self.failure("convert", "clock", name))
        _, refusal = self.finish(self.start_kimlab("convert", "in.ptp", "IN.PTP"), 2)
        self.assertIn("the same file", refusal)
        self.assertEqual(self.names(), before)
        self.assertIn("A942", (self.folder / "locked.ptp").read_text())

    def test_a_watched_file_is_loaded_again(self) -> None:
        (self.folder / "ü.txt").write_text("0200: 01\n")
        watcher = self.start_kimlab("run", "--watch", "--speed", "1", "ü.txt", "-e",
                                    'until display "0200 02" within 100s')
        hear(watcher.stderr.fileno(), "loaded")
        (self.folder / "ü.txt").write_text("0200: 02\n")
        self.finish(watcher)


class Assembler(WineCase):
    """Debian has no cc65 for Windows. stand_in.c hands its work to the native one."""

    def install(self, folder: Path) -> None:
        folder.mkdir(exist_ok=True)
        self.build_helper("stand_in", folder / "ca65.exe")
        (folder / "ld65.exe").write_bytes((folder / "ca65.exe").read_bytes())

    def setUp(self) -> None:
        super().setUp()
        (self.folder / "мой код").mkdir()
        (self.folder / "мой код" / "good.s").write_text(
            FOR_CA65 + '.include "kim.inc"\n.org $0200\nstart: lda #$42\njsr SCANDS\n',
            newline="\r\n")

    def test_an_installed_cc65_is_run(self) -> None:
        self.install(self.folder / "cc65 bin")
        self.variables["WINEPATH"] = windows_path(self.folder / "cc65 bin")
        self.assertEqual(self.kimlab("run", "мой код\\good.s", "-e", "peek start 5"),
                         "0200: A9 42 20 1F 1F\n")
        (self.folder / "bad one.s").write_text(FOR_CA65 + "lda #300\n")
        self.assertRegex(self.failure("run", "bad one.s"), r"bad one\.s.2\b[^?]*$")

    def test_a_program_in_the_current_folder_is_not_run(self) -> None:
        self.install(self.folder)
        self.assertIn("ca65 is not installed", self.failure("run", "мой код\\good.s"))
