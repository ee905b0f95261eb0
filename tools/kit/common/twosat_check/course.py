"""The rules of the course, from course.txt."""

from __future__ import annotations

import fnmatch
import math
import re
from dataclasses import dataclass
from pathlib import Path

from .kit import KIT, FaultError, KitError
from .text import decoded


@dataclass
class Course:
    language: str
    interface: str
    points: list[float]
    seconds: float
    memory_mib: int
    stack_mib: int
    policy: dict[str, str]  # the keys that a course may leave out
    marks: dict[str, float]
    weights: dict[str, float]

    @property
    def version(self) -> str:
        """Of Python or Java. It is empty if the course names none."""
        return self.policy["version"]

    def weight_of(self, case: Path) -> float:
        """Of several patterns that fit, the most specific counts, and then the last."""

        def specificity(pattern: str) -> tuple[int, int]:
            wildcards = pattern.count("*") + pattern.count("?")
            return len(pattern) - wildcards, -wildcards

        fitting = [pattern for pattern in self.weights if fits_case(pattern, case)]
        return self.weights[max(reversed(fitting), key=specificity)] if fitting else 1


def fits_case(pattern: str, case: Path) -> bool:
    if not case.is_relative_to(KIT / "testcases"):
        return False
    name = case.relative_to(KIT / "testcases").as_posix().lower()
    spellings = (name.rpartition(".")[0], name, f"{name}.xz")
    return any(fnmatch.fnmatchcase(spelling, pattern.lower()) for spelling in spellings)


def items_of(text: str) -> list[str]:
    return [item.strip() for item in re.split("[,;]", text) if item.strip()]


def shares_in(text: str) -> dict[str, float]:
    matches = [re.fullmatch(r"([^:]*\S)\s*:\s*(\d+(?:\.\d+)?)", item) for item in items_of(text)]
    shares = {match[1]: float(match[2]) for match in matches if match}
    if len(shares) < len(matches):
        raise ValueError(f"{text!a} must be a list such as a:3, b:2, with each name once")
    return shares


REQUIRED_KEYS = ("points", "timeout", "memory", "stack", "language", "interface")
POLICY_KEYS = (
    "title",
    "due",
    "late_penalty",
    "late_days",
    "marks",
    "weights",
    "libraries",
    "version",
)
# For each language, the versions that a course may name.
VERSIONS = {"cpp": "", "python": r"3\.(?:9|[1-9][0-9])", "java": "1[1-9]|[2-9][0-9]"}


def read_course() -> Course:
    settings: dict[str, str] = {}
    try:
        for number, line in enumerate(decoded((KIT / "course.txt").read_bytes()).split("\n"), 1):
            key, sign, value = (part.strip() for part in line.split("#")[0].partition("="))
            key = key.lower()
            if (key or sign) and (key not in REQUIRED_KEYS + POLICY_KEYS or key in settings):
                raise KitError(f"course.txt:{number}: error: {key!a} is unknown, or is set twice")
            # "Project #3" is a title, and has no comment.
            title = line.split(" # ")[0].partition("=")[2].strip()
            settings[key] = title if key == "title" else value
        weights = [float(weight) for weight in settings["points"].split(",")]
        if len(weights) != 3 or min(weights) < 0 or max(weights) <= 0:
            raise ValueError("points must be three weights such as 30,40,30")
        points = [weight * 100 / (weights[0] + weights[1] + weights[2]) for weight in weights]
        limits = float(settings["timeout"]), int(settings["memory"]), int(settings["stack"])
        if settings["language"] not in VERSIONS or min(limits) <= 0:
            raise ValueError("the language is unknown, or a limit is not above 0")
        policy = {key: settings.get(key, "") for key in POLICY_KEYS}
        policy["late_penalty"] = policy["late_penalty"].rstrip(" %").replace(",", ".")
        version = re.fullmatch(rf"({VERSIONS[settings['language']]}|$)(\.\d+)*", policy["version"])
        if not version:
            raise ValueError("version must be at least 3.9 for Python or 11 for Java")
        policy["version"] = version[1]
        marks = shares_in(policy["marks"])
        late = float(policy["late_penalty"] or 0), int(policy["late_days"] or 0)
        if min(late) < 0 or late[0] > 100 or round(sum(marks.values()), 6) > 100:
            raise ValueError("marks, late_penalty or late_days is out of range")
        return Course(
            settings["language"],
            settings["interface"],
            points,
            *limits,
            policy,
            marks,
            shares_in(policy["weights"]),
        )
    except KeyError as key:
        raise KitError(f"course.txt: error: {key} is not set") from None
    except (ValueError, FaultError) as error:
        raise KitError(f"course.txt: error: {error}") from None


def formatted(points: float) -> str:
    return f"{math.floor(100 * points + 0.5) / 100:g}"
