import type { Verb } from "./verb";
import { BUILD } from "./verbs/build";
import { CONFIG } from "./verbs/config";
import { COVERAGE } from "./verbs/coverage";
import { DEBUG } from "./verbs/debug";
import { DIFF } from "./verbs/diff";
import { EXPLAIN } from "./verbs/explain";
import { EXPLORE } from "./verbs/explore";
import { EXPORT } from "./verbs/export";
import { CLEAN, FETCH } from "./verbs/fetch";
import { HELP } from "./verbs/help";
import { INIT } from "./verbs/init";
import { MOD } from "./verbs/mod";
import { AQUERY, CQUERY, QUERY } from "./verbs/query";
import { TEST } from "./verbs/test";
import { VERSION } from "./verbs/version";

/** In the order that help lists them. */
export const VERBS: readonly Verb[] = [
  TEST,
  COVERAGE,
  BUILD,
  QUERY,
  CQUERY,
  AQUERY,
  DIFF,
  CONFIG,
  EXPLAIN,
  EXPLORE,
  EXPORT,
  FETCH,
  MOD,
  CLEAN,
  DEBUG,
  INIT,
  HELP,
  VERSION,
];
