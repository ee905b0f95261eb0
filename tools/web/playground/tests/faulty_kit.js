// A Python kit whose solver also lowers a low-link for an edge into a finished component.
import { execFileSync, spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { folder, twosat } from "../../lesson/tests/browser.js";

export function faultyKit() {
  const kit = join(mkdtempSync(join(folder, "course")), "kit #1");
  execFileSync(twosat, ["starter", kit, "--language", "python", "--solution"]);
  const solver = join(kit, "sat_solver.py");
  writeFileSync(
    solver,
    readFileSync(solver, "utf8").replace("in self.on_stack:", "in self.index:"),
  );
  return kit;
}

// The page whose path the command prints. `twosat debug` runs beside the kit, and check.py in it.
export function pageFrom(kit, command) {
  const [cwd, program, words] =
    command === "debug"
      ? [join(kit, ".."), resolve(twosat), ["debug", kit]]
      : [kit, "python3", ["check.py", "input1"]];
  const { stdout } = spawnSync(program, words, { cwd, encoding: "utf8" });
  return join(cwd, /failing\/\S+\.html/.exec(stdout)[0]);
}
