"""Builds a solver in Java."""

from __future__ import annotations

import itertools
import re
from pathlib import Path

from .course import Course
from .kit import FaultError
from .program import Program, copy_sources, errors_of
from .text import decoded


def read_java(file: Path) -> tuple[str, str, str]:
    """The text of a source file, its package, and the name that javac wants the file to have."""
    text = decoded(file.read_bytes()).encode(errors="replace").decode()
    code = re.sub(r'"(?:\\.|[^"\n])*"|//[^\n]*|/\*.*?\*/', " ", text, flags=re.DOTALL)
    package = re.search(r"\bpackage\s+([\w.]+)", code)
    declaration = r"\bpublic\s+(?:\w+\s+)*?(?:class|interface|enum|record)\s+(\w+)"
    public = re.search(declaration, code.partition("{")[0])
    return text, package[1] if package else "", f"{public[1]}.java" if public else file.name


def lay_out_java(copies: Path, folder: Path) -> dict[str, Path]:
    """Puts each file into the folder of its package, and Main into the solver's package. Returns
    where the student's files are now, by their paths in the kit."""
    sources = [file for file in copies.rglob("*.java") if file.is_file()]
    solvers = [file for file in sources if file.name == "SatSolver.java"]
    if not solvers:
        raise FaultError("There is no SatSolver.java.")
    solver = min(solvers, key=lambda file: len(file.parts))

    def nearness(file: Path) -> int:
        pairs = zip(str(file), str(solver))
        return len(list(itertools.takewhile(lambda pair: pair[0] == pair[1], pairs)))

    origins = {}
    for file in sorted(sources, key=nearness):
        text, package, name = read_java(file)
        is_test = re.search(r"import\s+(static\s+)?(org\.junit|junit|org\.testng)\.", text)
        if file == solver or not (is_test or name == "module-info.java"):
            copy = folder.joinpath(*package.split("."), name)
            copy.parent.mkdir(parents=True, exist_ok=True)
            copy.write_bytes(text.encode())
            origins[copy] = file.relative_to(copies).as_posix()
    main = (copies / "Main.java").read_bytes()
    (folder / "Main.java").write_bytes(main)
    if package := read_java(solver)[1]:
        packaged = f"package {package}; ".encode() + main
        folder.joinpath(*package.split("."), "Main.java").write_bytes(packaged)
        call = f"static void main(String[] args) throws Exception {{ {package}.Main.main(args); }}"
        (folder / "Main.java").write_bytes(f"public class Main {{ public {call} }}".encode())
    return {name: copy for copy, name in origins.items() if copy.name != "Main.java"}


def build_java(scratch: Path, course: Course) -> Program:
    copies, folder = scratch / "copies", scratch / "classes"
    copy_sources(copies, (".java",))
    sources = lay_out_java(copies, folder)
    javac = ["javac", "-encoding", "UTF-8", "-cp", "."]
    # An older JDK does not know the course's version, and accepts nothing that it lacks.
    release = ["--release", course.version]
    uses_release = course.version and not errors_of([*javac, *release, "-version"], folder)
    javac += release if uses_release else []
    # From Main.java, javac finds just the files that are used, unless a class is in a file of
    # another name.
    if errors_of([*javac, "Main.java"], folder):
        files = [file for file in folder.rglob("*.java") if file.is_file()]
        if errors := errors_of(javac + [str(file.relative_to(folder)) for file in files], folder):
            as_what = f" as Java {course.version}, the course's version" if uses_release else ""
            raise FaultError(f"Your code does not compile{as_what}.\n{errors}")
    limits = [f"-Xmx{course.memory_mib * 3 // 4}m", f"-Xss{min(course.stack_mib, 1024)}m"]
    command = ["java", *limits, "-XX:ActiveProcessorCount=1", "-cp", str(folder), "Main"]
    return Program(command, folder, sources, sets_own_stack=True)
