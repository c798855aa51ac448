"""The zip, and how its programs are marked."""

import re
import tarfile

from wine import WineCase, unpacked

SYSTEM_LIBRARIES = {f"{name}.dll" for name in """advapi32 gdi32 imm32 kernel32 msvcrt ole32 oleaut32
    shell32 user32 version winmm ws2_32""".split()}


class Package(WineCase):
    def headers(self, program: str) -> str:
        return self.finish(self.start("x86_64-w64-mingw32-objdump", "-p", unpacked() / program))[0]

    def test_the_programs_need_only_windows_itself(self) -> None:
        for program, kind in (("kimlab.exe", "Windows GUI"), ("kimlab.com", "Windows CUI")):
            headers = self.headers(program)
            self.assertRegex(headers, rf"Subsystem\s+\w+\s+\({kind}\)")
            libraries = set(re.findall(r"dll name: (\S+)", headers.lower()))
            self.assertIn("kernel32.dll", libraries)
            self.assertEqual(libraries - SYSTEM_LIBRARIES, set())

    def test_it_has_an_icon_a_version_and_a_manifest(self) -> None:
        listing = self.start("x86_64-w64-mingw32-windres", unpacked() / "kimlab.exe")
        resources, _ = self.finish(listing)
        self.assertIn(f'"ProductVersion", "{self.native("--version").split()[1]}"', resources)
        self.assertIn("Type: group icon", resources)
        self.assertIn("dpiAware", resources)

    def test_every_library_has_its_licence(self) -> None:
        for name, words in {
                "kimlab": "MIT", "fonts": "Bitstream", "libsdl2": "Lantinga",
                "libsdl2-ttf": "Lantinga", "freetype": "FreeType Project", "libpng1.6": "PNG",
                "libz-mingw-w64-dev": "Gailly", "libsndfile": "LESSER GENERAL PUBLIC",
                "mpg123": "LESSER GENERAL PUBLIC", "lame": "LIBRARY GENERAL PUBLIC", "flac": "Xiph",
                "libogg": "Xiph", "libvorbis": "Xiph", "opus": "Xiph"}.items():
            text = (unpacked() / "licences" / f"{name}.txt").read_text(errors="replace")
            self.assertIn(words, text, name)

    def test_it_can_be_linked_with_a_changed_libsndfile(self) -> None:
        with tarfile.open(unpacked() / "licences" / "relink.tar.xz") as kit:
            kit.extractall(self.folder)
        kit_folder = self.folder / "relink"
        self.assertTrue(any(kit_folder.glob("sources/libsndfile/*.orig.tar.*")))
        self.assertNotRegex((kit_folder / "relink.sh").read_text(), r" (-L)?/")
        library = kit_folder / "libsndfile.a"
        library.write_bytes(library.read_bytes().replace(b"No Error.", b"My Error."))
        self.finish(self.start("sh", "relink/relink.sh"))
        self.assertIn(b"My Error.", (kit_folder / "kimlab.exe").read_bytes())
        self.finish(self.start("wine", "relink/kimlab.exe", "convert", "clock", "clock.flac"))
        self.assertIn("3 records", self.native("info", "clock.flac"))
