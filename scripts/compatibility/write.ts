import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { compatibilityPage } from "./page";

const path = join(__dirname, "../../docs/compatibility.md");
writeFileSync(path, compatibilityPage(readFileSync(path, "utf8")));
