import { attr, DefaultInfo, rule, transition } from "rulesim";

const MODE = "//command_line_option:compilation_mode";

const optimized = transition({ inputs: [], outputs: [MODE], implementation: () => ({ [MODE]: "opt" }) });

/** A binary built with optimisation, whatever the command line says. */
export const sketchRelease = rule("sketch_release", {
  attrs: { binary: attr.label({ mandatory: true, cfg: optimized }) },
  // As in Bazel, an attribute with a transition is a list, since a transition may split.
  implementation: (ctx) => [DefaultInfo({ files: ctx.attr.binary[0].files })],
});
