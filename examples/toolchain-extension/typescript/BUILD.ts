import { load } from "rulesim";
import { moduleExtensionTest, repositoryRuleTest } from "rulesim/testing";

const { quill } = load("//quill:extensions.bzl");
const { quill_repository } = load("//quill:repository.bzl");

export default () => {
  moduleExtensionTest({
    name: "windows_test",
    extension: quill,
    modules: [{ name: "app", tags: { toolchain: [{ version: "2.1" }] } }],
    os: "windows 11",
    impl(_env, extension) {
      extension.repository("quill").attrs().containsExactly({ version: "2.1", platform: "windows-x64" });
    },
  });

  repositoryRuleTest({
    name: "exe_test",
    rule: quill_repository,
    attrs: { version: "2.1", platform: "windows-x64" },
    downloads: { "https://quill.example/*": { "quill-2.1-windows-x64/bin/quill.exe": "" } },
    programs: { "* --version": { stdout: "2.1\n" } },
    impl(_env, repository) {
      repository.commands().containsExactly(["bin/quill.exe --version"]);
    },
  });
};
