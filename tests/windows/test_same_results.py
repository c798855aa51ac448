"""The Windows build computes what the native one does."""

import shlex

from wine import ROOT, SHARED, WineCase

LOOK = "wait 700ms; regs; display; peek 0000 1024; peek 1780 128"


class SameResults(WineCase):
    def test_lab_scripts(self) -> None:
        (self.folder / "shared").symlink_to(SHARED)
        scripts = sorted(ROOT.glob("tests/*/*.lab"))
        self.assertGreater(len(scripts), 30)
        for script in scripts:
            with self.subTest(script.parent.name + "/" + script.name):
                text = script.read_text()
                mark, _, options = text.splitlines()[0].partition(":")
                # As Notepad would save it.
                (self.folder / script.name).write_text(text, newline="\r\n")
                arguments = ("run", *shlex.split(options * (mark == "# Options")), script.name)
                self.assertEqual(self.kimlab(*arguments), self.native(*arguments))

    def test_snapshots_pass_both_ways_and_run_on_alike(self) -> None:
        self.native("convert", "clock", "clock.wav")
        beginnings = {
            "digital": "program funcgen; press ST 1 0 0 0 A; wait 123ms",
            "generator": 'program voltmeter; click "Slow sine"; wait 2s',
            "modem": "program rtty; wait 1s; click \"Receive\"; wait 1s",
            "tape": "tape insert clock.wav; poke 17F9 00; tape play; go 1873; wait 9s",
        }
        for name, beginning in beginnings.items():
            with self.subTest(name):
                script = f"{beginning}; snapshot save %s.snapshot; {LOOK}"
                expected = self.native("run", "-e", script % "n")
                self.assertEqual(self.kimlab("run", "-e", script % "w"), expected)
                for went_on in (self.kimlab("run", "-e", f"snapshot load n.snapshot; {LOOK}"),
                                self.native("run", "-e", f"snapshot load w.snapshot; {LOOK}")):
                    self.assertIn("PC=", went_on)
                    self.assertEqual(went_on, expected[-len(went_on):])

    def test_every_kind_of_audio_passes_both_ways(self) -> None:
        (self.folder / "in.hex").write_text(":04020000A942850189\n:00000001FF\n")
        self.native("convert", "in.hex", "expected.ptp")
        for ending in ("wav", "flac", "aiff", "ogg", "mp3"):
            for write, read in ((self.kimlab, self.native), (self.native, self.kimlab)):
                with self.subTest(ending, writer=write.__name__):
                    write("convert", "--tape", "3x", "in.hex", f"tape.{ending}")
                    read("convert", f"tape.{ending}", "back.ptp")
                    self.assertEqual((self.folder / "back.ptp").read_bytes(),
                                     (self.folder / "expected.ptp").read_bytes())
                    (self.folder / "back.ptp").unlink()
