import type { LanguageFactory } from "../language";
import { labelOption, method, option } from "../support/fragment";
import { outlinedRules } from "../support/outline";
import { CC_RULES } from "./outlines";
import { CC_STAND_INS } from "./stand-ins";

export const cc: LanguageFactory = () => ({
  globals: CC_STAND_INS,
  rules: outlinedRules(CC_RULES),
  fragments: {
    cpp: {
      members: {
        copts: option("copt"),
        cxxopts: option("cxxopt"),
        conlyopts: option("conlyopt"),
        linkopts: option("linkopt"),
        objccopts: option("objccopt"),
        custom_malloc: option("custom_malloc"),
        apple_generate_dsym: option("apple_generate_dsym"),
        objc_generate_linkmap: option("objc_generate_linkmap"),
        objc_should_strip_binary: (configuration) =>
          configuration.option("objc_enable_binary_stripping") === true &&
          configuration.option("compilation_mode") === "opt",
        ...Object.fromEntries(
          [
            "compilation_mode",
            "minimum_os_version",
            "force_pic",
            "save_temps",
            "process_headers_in_dependencies",
            "fdo_instrument",
          ].map((name) => [name, method(name)]),
        ),
      },
      labelFields: {
        libc_top: labelOption("grte_top"),
        ...Object.fromEntries(
          [
            "custom_malloc",
            "fdo_profile",
            "cs_fdo_profile",
            "fdo_prefetch_hints",
            "xbinary_fdo",
            "memprof_profile",
            "propeller_optimize",
          ].map((name) => [name, labelOption(name)]),
        ),
      },
    },
  },
});
