import { type Files, publicPackage, target } from "../build-text";

/** The system, and then the processor, that each condition asks for. */
const PLATFORM_CONDITIONS: Readonly<Record<string, readonly [os: string, cpu?: string]>> = {
  darwin: ["macos"],
  darwin_arm64: ["macos", "arm64"],
  darwin_x86_64: ["macos", "x86_64"],
  freebsd: ["freebsd"],
  linux: ["linux"],
  linux_aarch64: ["linux", "aarch64"],
  linux_arm: ["linux", "arm"],
  linux_mips64: ["linux", "mips64"],
  linux_ppc: ["linux", "ppc"],
  linux_ppc64le: ["linux", "ppc64le"],
  linux_riscv64: ["linux", "riscv64"],
  linux_s390x: ["linux", "s390x"],
  linux_x86_64: ["linux", "x86_64"],
  openbsd: ["openbsd"],
  windows: ["windows"],
  windows_arm64: ["windows", "arm64"],
  windows_x64: ["windows", "x86_64"],
};

const FLAG_CONDITIONS = {
  debian_build: { define: "distribution=debian" },
  host_windows: { host_cpu: "x64_windows" },
  host_windows_arm64_constraint: { host_cpu: "arm64_windows" },
  host_windows_x64_constraint: { host_cpu: "x64_windows" },
  remote: { define: "EXECUTOR=remote" },
};

export function conditionFiles(): Files {
  return {
    "src/conditions/BUILD": publicPackage(
      Object.entries(PLATFORM_CONDITIONS).map(([name, [os, cpu]]) =>
        target("config_setting", name, {
          constraint_values: [`@platforms//os:${os}`, ...(cpu ? [`@platforms//cpu:${cpu}`] : [])],
        }),
      ),
      Object.entries(FLAG_CONDITIONS).map(([name, values]) => target("config_setting", name, { values })),
    ),
  };
}
