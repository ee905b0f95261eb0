// The playground's own exercises, straight from their files.
import { readdirSync, readFileSync } from "node:fs";

const folder = "tools/web/playground/exercises";
export const stories = readdirSync(folder)
  .sort()
  .map((name) => JSON.parse(readFileSync(`${folder}/${name}`, "utf8")));
