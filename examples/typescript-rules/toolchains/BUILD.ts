import { native } from "rulesim";
import { sketchToolchain } from "../rules";

export default () => {
  for (const os of ["linux", "windows"]) {
    const constraint = `@platforms//os:${os}`;
    sketchToolchain({ name: `sketchc_${os}`, compiler: "sketchc.sh", flags: [`--target=${os}`] });
    native.toolchain({
      name: `${os}_toolchain`,
      toolchainType: "//rules:toolchain_type",
      toolchain: `:sketchc_${os}`,
      targetCompatibleWith: [constraint],
    });
    native.platform({ name: os, constraintValues: [constraint], visibility: ["//visibility:public"] });
  }
};
