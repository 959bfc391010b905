"""A place in Mermaid text. What a character means there depends on what came before."""

from __future__ import annotations

import re

from ....errors import ReadError
from ...values import quoted

ASIDE = "%% disklink: "
"""Hides a `linkStyle` from Mermaid, whose state diagrams have none."""
GAP = re.compile(
    rf"(?:[\s;]++|%%\{{(?:(?!%%\{{).)*?\}}%%|(?!{ASIDE}linkStyle \d+(?:,\d+)* )%%[^\n]*)*+", re.S
)
"""What stands between statements: blanks, semicolons, directives and comments."""
REST = r'(?:"[^"]*"|%(?!%)|[^\n;%])*+'
"""The rest of a statement."""
DESCRIPTION = re.compile(r"accDescr\s*\{[^}]*\}|acc(?:Title|Descr)\s*:[^\n]*")
"""Text for screen readers, which Mermaid does not paint."""
DIRECTION = re.compile(r"direction[ \t]+(TB|TD|BT|LR|RL)\b")


class Scanner:
    def __init__(self, text: str) -> None:
        self.text, self.at = text, 0
        self._line, self._counted_to = 1, 0

    @property
    def line(self) -> int:
        self._line += self.text.count("\n", self._counted_to, self.at)
        self._counted_to = self.at
        return self._line

    @property
    def is_done(self) -> bool:
        return self.at == len(self.text)

    def sees(self, pattern: re.Pattern[str]) -> re.Match[str] | None:
        return pattern.match(self.text, self.at)

    def take(self, pattern: re.Pattern[str]) -> re.Match[str] | None:
        """Go past the pattern, if it stands here."""
        found = pattern.match(self.text, self.at)
        if found:
            self.at = found.end()
        return found

    def fault(self, expected: str) -> ReadError:
        rest = self.text[self.at : self.at + 60].partition("\n")[0].strip()
        found = quoted(rest) if rest else "the end of the line"
        return ReadError(f"expected {expected}, found {found}", self.line)
