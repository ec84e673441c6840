"""The manual matches the programs: the new user's page shows real output, and links lead somewhere."""

import os
import re
import shutil
import subprocess
import unittest
from fractions import Fraction
from pathlib import Path

from harness import DDCHECK, DDPROVE, SOURCE, Case, run

PAGE = (SOURCE / "doc/getting-started.md").read_text()


def words_only(text):
    """Which of several equal caps is found, and the last digits, may differ between machines."""
    return re.sub(r"-?\d[\d.]*", "#", text)


class Manual(Case):
    def test_the_new_users_page(self):
        shutil.copy(SOURCE / "doc/examples/sensors.csv", ".")
        environment = {**os.environ, "PATH": f"{Path(DDPROVE).parent}:{os.environ['PATH']}"}
        for command, shown in re.findall(r"(?m)^\$ (.*)\n((?:[^$`].*\n)*)", PAGE):
            done = run("sh", ["-c", command], stderr=subprocess.STDOUT, env=environment)
            self.assertEqual(words_only(done.stdout), words_only(shown))
        verdict = self.verify(Path("sensors.cert").read_text(), "range")
        lower, upper = map(Fraction, re.search(r"lies between (\S+) and (\S+\d)", PAGE).groups())
        self.assertTrue(lower <= verdict["lower"] and verdict["upper"] <= upper)

    def test_one_version_everywhere(self):
        version = self.prove("--version").stdout.split()[1]
        self.assertIn(f"ddcheck {version}", run(DDCHECK, "--version").stdout)
        self.assertIn(f"\nversion: {version}\n", (SOURCE / "CITATION.cff").read_text())
        for program in ("ddprove", "ddcheck", "ddplot"):
            page = (SOURCE / f"doc/{program}.1").read_text()
            self.assertIn(version, re.search(r"(?m)^\.TH.*", page)[0])

    def test_links(self):
        for page in [*SOURCE.glob("*.md"), *SOURCE.glob("doc/**/*.md")]:
            for target in re.findall(r"\]\(([\w./-]+)[#)]", page.read_text()):
                with self.subTest(page=page.name, target=target):
                    self.assertTrue((page.parent / target).exists())


unittest.main()
