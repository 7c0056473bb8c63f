import { glob, select } from "rulesim";
import { licenceReport, sketchBinary, sketchLibrary, sketchRelease } from "../rules";

export default () => {
  sketchLibrary({
    name: "console",
    srcs: select({ "@platforms//os:windows": ["console_windows.sk"], "//conditions:default": ["console_posix.sk"] }),
    licence: "MIT",
  });
  sketchLibrary({ name: "main", srcs: glob(["*.sk"], { exclude: ["console_*"] }), deps: [":console"] });
  sketchBinary({ name: "app", deps: [":main"] });
  sketchRelease({ name: "release", binary: ":app" });
  licenceReport({ name: "licences", of: ":app" });
};
