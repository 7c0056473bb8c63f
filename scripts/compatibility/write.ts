import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { compatibilityPage } from "./page";

writeFileSync(join(__dirname, "../../docs/compatibility.md"), compatibilityPage());
