export { flagsOf, STARTUP_FLAGS, type Verb, VERBS } from "./command-table";
export type { Io } from "./io";
export { main } from "./main";
export { run } from "./run";
