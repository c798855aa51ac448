"""kimlab at a prompt: output, exit codes, the console, Ctrl+C and the ports."""

import fcntl
import os
import re
import socket
import struct
import subprocess
import termios

from wine import PREFIX, WineCase, hear, unpacked, wait_for


class Prompt(WineCase):
    def test_cmd_gets_output_and_exit_codes(self) -> None:
        batch = self.write_batch(
            'kimlab run -e "poke 200 5A; peek 200" > out.txt', "echo status %errorlevel%",
            "kimlab info missing.ptp 2> err.txt", "echo status %errorlevel%",
            "kimlab run --no-such-option 2> NUL", "echo status %errorlevel%",
            "kimlab.exe --version", "echo status %errorlevel%")
        out, _ = self.finish(self.start("wine", "cmd", "/c", batch))
        self.assertEqual(out.splitlines(), ["status 0", "status 1", "status 2",
                                            self.native("--version").strip(), "status 0"])
        self.assertEqual((self.folder / "out.txt").read_bytes(), b"0200: 5A\n")
        self.assertIn("missing.ptp: cannot read it", (self.folder / "err.txt").read_text())

    def test_the_launcher_says_when_it_is_alone(self) -> None:
        (self.folder / "kimlab.com").write_bytes((unpacked() / "kimlab.com").read_bytes())
        self.assertIn("keep it in one folder", self.finish(self.start("wine", "kimlab.com"), 1)[1])

    def test_piped_and_redirected_input_is_typed(self) -> None:
        keys = b"0200 A9.42.0201 "
        piped = self.start_kimlab("run", "--tty", stdin=subprocess.PIPE)
        self.assertIn("\n0201 42 ", self.finish(piped, keys=keys)[0])
        (self.folder / "keys").write_bytes(keys)
        with open(self.folder / "keys") as file:
            redirected = self.start_kimlab("run", "--tty", stdin=file)
        self.assertIn("\n0201 42 ", self.finish(redirected)[0])

    def start_on_console(self, *command: object) -> tuple["subprocess.Popen[bytes]", int]:
        """Wine makes a console of a terminal. Returns the user's side of that."""
        user, terminal = os.openpty()
        self.addCleanup(os.close, user)
        self.addCleanup(os.close, terminal)
        fcntl.ioctl(terminal, termios.TIOCSWINSZ, struct.pack("4H", 40, 120, 0, 0))
        return self.start("setsid", "--ctty", *map(str, command),
                          stdin=terminal, stdout=terminal, stderr=terminal), user

    def test_the_console_is_the_teletype_until_ctrl_c(self) -> None:
        kimlab, user = self.start_on_console(
            "wine", unpacked() / "kimlab.com", "run", "--tty",
            "-e", "record tty.rx rx.wav; console")
        hear(user, "leaves")
        os.write(user, b"02fe a9.5c.02ff ")
        hear(user, "02FF")
        hear(user, "5C")
        os.write(user, b"\x03")
        self.finish(kimlab)
        self.assertEqual(self.names(), ["rx.wav"])

    def test_kimlab_exe_finds_the_console_and_shows_any_alphabet(self) -> None:
        kimlab, user = self.start_on_console(*self.bare_start("info Привет.ptp"))
        hear(user, "Привет.ptp")
        self.finish(kimlab, 1)


class Ports(WineCase):
    def test_tcp_clients_come_and_go(self) -> None:
        kimlab = self.start_kimlab("run", "--tty=9600", "--serial", "tcp:0")
        hear(kimlab.stderr.fileno(), "127.0.0.1:")
        port = re.sub(r"\D", "", hear(kimlab.stderr.fileno(), "\n"))
        for keys, answer in ((b"0200 A9.", "0201 00 "), (b"0200 ", "0200 A9 ")):
            with socket.create_connection(("127.0.0.1", int(port))) as client:
                client.sendall(keys)
                hear(client.fileno(), answer)
        self.assertIn("Address already in use", self.failure("run", "--serial", f"tcp:{port}"))

    def test_a_com_port_carries_the_line_at_its_speed(self) -> None:
        cable, port = os.openpty()
        self.addCleanup(os.close, cable)
        self.addCleanup(os.close, port)
        link = PREFIX / "dosdevices" / "com77"
        link.unlink(missing_ok=True)
        link.symlink_to(os.ttyname(port))
        self.addCleanup(link.unlink)
        kimlab = self.start_kimlab("run", "--tty=2400", "--serial", "com77")
        hear(kimlab.stderr.fileno(), "the teletype line is on COM77")
        wait_for("2400 Bd", lambda: termios.tcgetattr(port)[4] == termios.B2400)
        os.write(cable, b"0200 A9.0200 ")
        hear(cable, "0200 A9 ")

    def test_what_is_not_there_is_named(self) -> None:
        self.assertIn("COM201: cannot open it: there is no such port",
                      self.failure("run", "--serial", "COM201"))
        self.assertIn("Windows has no pseudo-terminals", self.failure("run", "--serial", "pty"))
