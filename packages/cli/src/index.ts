export { VERBS } from "./command-table";
export { STARTUP_FLAGS } from "./flag-groups";
export type { Io } from "./io";
export { main } from "./main";
export { run } from "./run";
export { flagsOf, type Verb } from "./verb";
