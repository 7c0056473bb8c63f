import type { Label } from "@rulesim/model";
import { type Configuration, optionKey, setOption } from "./configuration";
import { NATIVE_OPTIONS } from "./native-options";

/** The configuration of tools that run on `platform`. Build settings and unknown options carry over. */
export function toExec(from: Configuration, platform: Label): Configuration {
  return from.derive((draft) => {
    draft.isExec = true;
    draft.isNone = false;
    for (const [name, { inExec }] of NATIVE_OPTIONS) {
      if (inExec === undefined) delete draft.settings[optionKey(name)];
      else if (inExec !== "keep") setOption(draft, name, from.option(inExec.from));
    }
    // Tools are built without debug information.
    for (const name of ["copt", "cxxopt"]) setOption(draft, name, [...from.listOption(`host_${name}`), "-g0"]);
    setOption(draft, "platforms", [platform.toString()]);
  });
}

/** The one configuration of targets that are the same in all, so that they are analysed once. */
export function toNone(from: Configuration): Configuration {
  return from.baseline.derive((draft) => {
    draft.isNone = true;
    draft.settings = {};
    setOption(draft, "check_visibility", from.checksVisibility);
  });
}
