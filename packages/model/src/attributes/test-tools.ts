import { EXEC_TRANSITION, Transition } from "../definitions/transition";
import { PackageId } from "../labels/label";
import type { AttributeSpec, AttributeType } from "./attribute";

type Row = readonly [name: string, type: AttributeType, changes: Partial<AttributeSpec>];

const TEST_TOOLS = PackageId.of("bazel_tools", "tools/test");
const tool = (name: string) => ({ default: TEST_TOOLS.label(name), allowFiles: true, transition: EXEC_TRANSITION });
const script = (name: string) => ({ ...tool(name), singleFile: true });
const IN_TEST_GROUP = new Transition<"builtin">({ kind: "exec", execGroup: "test" });

/** What a test needs in order to run (StarlarkRuleClassFunctions.getTestBaseRule). */
export const TEST_TOOL_ATTRIBUTES: readonly Row[] = [
  ["_test_wrapper", "label", script("test_wrapper")],
  ["_xml_writer", "label", script("xml_writer")],
  ["_test_runtime", "label_list", { ...tool("runtime"), default: Object.freeze([TEST_TOOLS.label("runtime")]) }],
  ["_test_setup_script", "label", script("test_setup")],
  ["_xml_generator_script", "label", script("test_xml_generator")],
  ["_collect_coverage_script", "label", tool("collect_coverage")],
  // Analysis takes the rest from the configuration.
  ["_coverage_support", "label", tool("coverage_support")],
  ["_coverage_report_generator", "label", tool("coverage_report_generator")],
  ["_run_under_exec_config", "label", { allowFiles: true, transition: IN_TEST_GROUP }],
  ["_run_under_target_config", "label", { allowFiles: true }],
];

const NAMES = new Set<string | undefined>(TEST_TOOL_ATTRIBUTES.map(([name]) => name));

/** Whether an attribute is one of those, which are the same for every test. */
export const isTestTool = (attribute: string | undefined): boolean => NAMES.has(attribute);
