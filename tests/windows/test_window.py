"""The window, worked by xdotool. It lists its widgets in the file of KIMLAB_WINDOW_MAP."""

import shutil

from wine import PATIENCE_S, PREFIX, WineCase, wait_for, windows_path

DESKTOP_KEY = r"HKCU\Control Panel\Desktop"


class Window(WineCase):
    def setUp(self) -> None:
        super().setUp()
        self.map = self.folder / "map"
        self.variables["KIMLAB_WINDOW_MAP"] = windows_path(self.map)
        self.settings = next(PREFIX.glob("drive_c/users/*/AppData/Roaming")) / "kimlab"
        shutil.rmtree(self.settings, ignore_errors=True)

    def xdotool(self, *words: object) -> str:
        return self.finish(self.start("xdotool", *map(str, words)))[0]

    def window_named(self, name: str) -> int:
        """xdotool's search dies if any window closes meanwhile, as Wine's hidden ones do."""
        def search() -> list[bytes] | None:
            process = self.start("xdotool", "search", "--onlyvisible", "--name", name)
            found = process.communicate(timeout=PATIENCE_S)[0].split()
            return found if len(found) == 1 else None
        return int(wait_for(f"one window named {name}", search)[0])

    def open(self, *arguments: str) -> None:
        self.process = self.start_kimlab(*arguments)
        self.find("window/all")
        self.window = self.window_named("kimlab")
        self.xdotool("windowfocus", "--sync", self.window)

    def entries(self) -> list[list[str]]:
        self.map.unlink(missing_ok=True)
        wait_for("the map", lambda: self.map.exists() or self.process.poll() is not None)
        return [line.split(" ", 5) for line in self.map.read_text().splitlines()]

    def find(self, name: str) -> list[int]:
        """A widget, or a text that holds this."""
        return wait_for(name, lambda: next(
            (list(map(int, entry[1:5])) for entry in self.entries()
             if entry[5] == name or entry[0] == "text" and name in entry[5]), None))

    def click(self, name: str) -> None:
        x, y, width, height = self.find(name)
        self.xdotool("mousemove", "--window", self.window, x + width // 2, y + height // 2,
                     "click", 1)

    def enter(self, text: str) -> None:
        self.xdotool("type", text)
        self.xdotool("key", "Return")

    def close(self) -> None:
        self.xdotool("key", "alt+F4")
        self.finish(self.process)

    def test_clicks_set_a_frequency_and_the_session_is_kept_under_appdata(self) -> None:
        self.open("funcgen")
        for key in "ST 2 0 0 0 A".split():
            self.click(f"board/{key}")
        self.find("CH1  2.000 kHz")
        self.close()
        self.assertTrue((self.settings / "settings").exists())
        saved = next(self.settings.glob("*.snapshot"))
        self.native("run", str(saved), "-e", "measure dac 1s; expect freq=2000~1")

    def test_the_chooser_takes_a_windows_path_and_reaches_other_drives(self) -> None:
        (self.folder / "new tapes").mkdir()
        (self.folder / "new tapes" / "пример.txt").write_text("0300: 4C 00 03\n")
        self.open()
        self.click("bar/Open…")
        self.find("chooser/Name")
        self.enter("C:\\")
        self.find("chooser/Z:/")
        self.enter(windows_path(self.folder / "new tapes"))
        self.click("chooser/пример.txt")
        self.click("chooser/Open")
        self.find("0300-0302")
        self.close()

    def test_a_screenshot_is_a_png_as_large_as_the_window(self) -> None:
        self.kimlab("funcgen", "-e", "wait 100ms; screenshot shot.png; quit")
        self.assertEqual((self.folder / "shot.png").read_bytes()[12:24],
                         b"IHDR" + (1280).to_bytes(4) + (800).to_bytes(4))

    def test_after_a_double_click_a_message_box_says_what_failed(self) -> None:
        process = self.start(*self.bare_start("--rom missing.bin"), "without-console")
        box = self.window_named("cannot go on")
        self.xdotool("windowfocus", "--sync", box, "key", "Return")
        self.finish(process, 1)

    def set_dpi(self, dpi: int) -> None:
        self.finish(self.start("wine", "reg", "add", DESKTOP_KEY, "/v", "LogPixels", "/t",
                               "REG_DWORD", "/d", str(dpi), "/f"))

    def test_it_follows_the_scale_of_windows(self) -> None:
        self.addCleanup(self.set_dpi, 96)
        self.set_dpi(144)
        self.open()
        self.assertEqual(self.find("window/all"), [0, 0, 1920, 1200])
        self.click("bar/Open…")
        self.click("chooser/Cancel")
        self.close()
