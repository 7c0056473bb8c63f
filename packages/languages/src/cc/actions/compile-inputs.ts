import type { Configuration } from "@rulesim/analysis";
import { checkItems, Depset, type File, toDepset } from "@rulesim/model";
import { getField, type Value } from "@rulesim/starlark";
import { filesField, listField, optionalField, requiredField } from "../../support/records";
import type { FeatureConfiguration } from "../features/feature-configuration";
import { ASSEMBLER, CPP_HEADER, CPP_MODULE, CPP_MODULE_MAP, CPP_SOURCE } from "../file-types";

/** The arguments of `create_cc_compile_action` that decide what the action reads. */
export interface CompileInputs {
  readonly ccCompilationContext: Value;
  readonly ccToolchain: Value;
  readonly configuration: { readonly configuration: Configuration };
  readonly featureConfiguration: FeatureConfiguration;
  readonly source: File;
  readonly additionalCompilationInputs?: readonly File[];
  readonly additionalCompilationInputsSet?: Depset<File>;
  readonly buildInfoHeaderFiles?: readonly File[];
  readonly dotdFile?: File;
  readonly usePic?: boolean;
  readonly actionName?: string;
  readonly shouldScanIncludes?: boolean;
  readonly modmapFile?: File;
  readonly modmapInputFile?: File;
}

export function usesHeaderModules({ featureConfiguration, source }: CompileInputs): boolean {
  return (
    featureConfiguration.isEnabled("use_header_modules") &&
    [CPP_SOURCE, CPP_HEADER, CPP_MODULE_MAP].some((type) => type.test(source.basename))
  );
}

function scansIncludes(given: CompileInputs): boolean {
  const { configuration } = given.configuration;
  return (
    given.shouldScanIncludes ??
    (["experimental_unsupported_and_brittle_include_scanning", "cc_include_scanning"].some(
      (name) => configuration.option(name) === true,
    ) &&
      given.featureConfiguration.requested.has("cc_include_scanning") &&
      given.actionName !== "c++-module-deps-scanning" &&
      ![ASSEMBLER, CPP_MODULE].some((type) => type.test(given.source.basename)))
  );
}

/** The compiler and what it needs. */
export function toolchainInputs(given: CompileInputs, action: string): Depset<File> {
  const files = (name: string) => filesField(given.ccToolchain, name);
  if (scansIncludes(given)) {
    const withoutIncludes = files("_compiler_files_without_includes");
    return withoutIncludes.isEmpty ? files("_compiler_files") : withoutIncludes;
  }
  const isSpecific = given.configuration.configuration.option("incompatible_use_specific_tool_files");
  if (!isSpecific || given.source.isDirectory) return files("all_files");
  return files(action === "assemble" ? "_as_files" : "_compiler_files");
}

export const declaredHeaders = (given: CompileInputs) => filesField(given.ccCompilationContext, "headers");

/** CppCompileActionBuilder.buildMandatoryInputs. Headers are among them only if nothing will find out which are used. */
export function mandatoryInputs(given: CompileInputs, toolchain: Depset<File>): Depset<File> {
  const { ccCompilationContext: context, ccToolchain, featureConfiguration } = given;
  const scans = scansIncludes(given);
  const additional = toDepset(given.additionalCompilationInputs, "File", "additional_compilation_inputs").toList();
  const additionalSet = toDepset(given.additionalCompilationInputsSet, "File", "additional_compilation_inputs_set");
  const transitive = [Depset.of(additional, [additionalSet, toolchain])];
  if (usesHeaderModules(given) && !scans) {
    transitive.push(filesField(context, given.usePic ? "_transitive_pic_modules" : "_transitive_modules"));
  }
  transitive.push(filesField(context, "_direct_module_maps"), filesField(context, "_non_code_inputs"));
  if (!scans && !given.dotdFile && !featureConfiguration.isEnabled("parse_showincludes")) {
    transitive.push(declaredHeaders(given));
  }
  const moduleMap = getField(context, "_module_map");
  const direct = [
    ...listField(ccToolchain, "_builtin_include_files"),
    ...(given.buildInfoHeaderFiles ?? []),
    moduleMap && requiredField(moduleMap, "file"),
    given.source,
    optionalField(ccToolchain, "_grep_includes", "File"),
    given.modmapFile,
    given.modmapFile && given.modmapInputFile,
  ].filter(Boolean);
  return Depset.of(checkItems(direct, "File", "inputs") as File[], transitive, "postorder");
}
