"""Builds a solver in C++."""

from __future__ import annotations

import dataclasses
import functools
import os
import shutil
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from pathlib import Path

from .course import Course
from .kit import MIB, FaultError
from .program import Program, copy_sources, errors_of

ENDINGS = (".cc", ".cpp", ".cxx", ".c++", ".c")
HEADERS = (".h", ".hpp", ".hh", ".hxx", ".h++", ".inc", ".inl", ".ipp", ".tpp")
USUAL_HEADERS = """algorithm cassert climits cmath cstdint cstdlib cstring functional iterator
                   limits memory numeric sstream stdexcept string deque list stack vector""".split()

# Unlike Main.cc, this catches no exception, so the sanitizers can tell where one was thrown.
UNGUARDED_MAIN = """
#include <fstream>
#include <iostream>
#include <string>
#include "SatSolver.h"
int main(int, char** argv) {
  const std::string input = argv[1];
  SatSolver solver(input);
#ifdef COURSE_INTERFACE
  solver.Part1("part1.txt");
  solver.Part2("part2.txt");
  solver.Part3("part3.txt");
#else
  std::ofstream out("parts.txt");
  solver.buildImplicationGraph(out);
  solver.findComponents(out);
  solver.findAssignment(out);
#endif
}
"""


@dataclass
class Recipe:
    folder: Path
    sources: list[str]  # the solver, the main program, and then the helpers
    flags: list[str]
    libraries: list[str]
    product: str = "project3.exe"

    def with_more(self, flags: list[str], libraries: list[str]) -> Recipe:
        return Recipe(self.folder, self.sources, self.flags + flags, self.libraries + libraries)

    def compile(self) -> str:
        """Returns the errors, if there are any."""
        has_only_clang = shutil.which("clang++") and not shutil.which("g++")
        compiler = os.environ.get("CXX") or ("clang++" if has_only_clang else "g++")
        start = [*compiler.split(), "-std=c++20", "-O2", "-pthread", "-I.", *self.flags]

        def compile_one(i: int) -> str:
            return errors_of([*start, "-c", f"./{self.sources[i]}", "-o", f"{i}.o"], self.folder)

        with ThreadPoolExecutor(os.cpu_count()) as pool:
            errors = list(pool.map(compile_one, range(len(self.sources))))
        if errors[0] or errors[1]:
            return errors[0] or errors[1]
        link = [*start, "0.o", "1.o"]
        # The linker takes from an archive only what is used, so an old copy or a test does no harm.
        if helpers := [f"{i}.o" for i in range(2, len(errors)) if not errors[i]]:
            (self.folder / "helpers.a").unlink(missing_ok=True)
            errors_of(["ar", "rcs", "helpers.a", *helpers], self.folder)
            link.append("helpers.a")
        link_errors = errors_of([*link, *self.libraries, "-o", self.product], self.folder)
        return link_errors and "".join(errors) + link_errors


def with_boost(recipe: Recipe) -> Recipe:
    """Homebrew keeps Boost under a prefix of its own, and MSYS2 adds -mt to its name."""
    folders = []
    if shutil.which("brew"):
        prefix = subprocess.run(["brew", "--prefix"], capture_output=True, check=False).stdout
        folders = [os.fsdecode(prefix.strip())]
    has_mt = any(Path(os.environ.get("MINGW_PREFIX", "/"), "lib").glob("libboost_filesystem-mt.*"))
    return recipe.with_more(
        [f"-isystem{folder}/include" for folder in folders],
        [f"-L{folder}/lib" for folder in folders] + ["-lboost_filesystem" + "-mt" * has_mt],
    )


def lenient_forms_of(recipe: Recipe, uses_boost: bool) -> list[Recipe]:
    """The settings under which the code may have built elsewhere, as the grader tries them."""
    headers = USUAL_HEADERS + ["boost/filesystem.hpp"] * uses_boost
    lenient = recipe.with_more(["-fpermissive", *(f"-include{name}" for name in headers)], [])
    (recipe.folder / "filesystem14.h").write_text(
        "#include <experimental/filesystem>\n"
        "namespace std { namespace filesystem = experimental::filesystem; }\n"
    )
    return [
        lenient,
        lenient.with_more(["-std=gnu++14", "-includefilesystem14.h"], ["-lstdc++fs"]),
        lenient.with_more(["-std=gnu++17"], []),
        lenient.with_more(["-std=gnu++2b"], []),
    ]


def build_checked(recipe: Recipe, program: Program, course: Course) -> Program | None:
    """With the assertions of the standard library, and the sanitizers if the compiler has them."""
    (recipe.folder / "unguarded-main.cc").write_text(UNGUARDED_MAIN)
    flags = ["-O0", "-g", "-D_GLIBCXX_ASSERTIONS"]
    flags += ["-D_LIBCPP_HARDENING_MODE=_LIBCPP_HARDENING_MODE_DEBUG"]
    flags += ["-DCOURSE_INTERFACE"] * (course.interface == "course")
    sanitizers = ["-fsanitize=address,undefined", "-fno-sanitize-recover=all"]
    # Without the sanitizers, only a debugger can tell where an assertion failed.
    debugger = ["gdb", "-nx", "-batch", "-ex", "run", "-ex", "backtrace 60", "--args"]
    for has_sanitizers in (True, False):
        start = debugger if not has_sanitizers and shutil.which("gdb") else []
        checked = recipe.with_more(flags + sanitizers * has_sanitizers, [])
        checked.sources = [recipe.sources[0], "unguarded-main.cc", *recipe.sources[2:]]
        checked.product = "checked.exe"
        if not checked.compile():
            return dataclasses.replace(
                program,
                command=[*start, str(recipe.folder / checked.product)],
                is_native=False,
                environment={
                    "ASAN_OPTIONS": "handle_abort=1:handle_sigill=1:detect_leaks=0",
                    "UBSAN_OPTIONS": "print_stacktrace=1",
                },
            )
    return None


def build_cpp(folder: Path, course: Course) -> Program:
    files = copy_sources(folder, ENDINGS + HEADERS)
    solver = "SatSolver.cc" if "SatSolver.cc" in files else "SatSolver.cpp"
    if solver not in files:
        raise FaultError("There is no SatSolver.cc.")
    helpers = [name for name in files if name.endswith(ENDINGS) and name != solver]
    recipe = Recipe(folder, [solver, "Main.cc", *helpers], [], [])
    sources = [folder / "Main.cc", *files.values()]
    if uses_boost := any(b"boost/filesystem" in file.read_bytes() for file in sources):
        recipe = with_boost(recipe)
    is_windows = sys.platform == "win32"
    if is_windows:
        recipe.libraries += [f"-Wl,--stack,{course.stack_mib * MIB}", "-static"]

    if errors := recipe.compile():
        forms = (form for form in lenient_forms_of(recipe, uses_boost) if not form.compile())
        if not (lenient := next(forms, None)):
            raise FaultError(f"Your code does not compile.\n{errors}")
        recipe = lenient
        first = next((line for line in errors.splitlines() if "error" in line), errors)
        print(f"Your code builds only with lenient settings, which costs no points:\n  {first}")
    program = Program([str(folder / recipe.product)], folder, files, True, is_windows)
    program.saves_finished_files = course.interface == "streams"
    program.build_checked = functools.cache(lambda: build_checked(recipe, program, course))
    return program
