import { native } from "rulesim";

export default () => {
  native.toolchainType({ name: "toolchain_type", visibility: ["//visibility:public"] });
};
