import { aspect, attr, DefaultInfo, type Depset, depset, provider, rule } from "rulesim";

const LicencesInfo = provider<{ notices: Depset<string> }>("LicencesInfo");

const collectLicences = aspect("collect_licences", {
  attrAspects: ["deps"],
  implementation(target, ctx) {
    const { licence } = ctx.rule.attr;
    const own = typeof licence === "string" && licence !== "" ? [`${target.label.toString()}: ${licence}`] : [];
    const transitive = ctx.rule.targets("deps").map((dep) => dep.get(LicencesInfo).notices);
    return [LicencesInfo({ notices: depset(own, { transitive }) })];
  },
});

/** Lists the licence of every library that a target depends on. */
export const licenceReport = rule("licence_report", {
  attrs: { of: attr.label({ mandatory: true, aspects: [collectLicences] }) },
  implementation(ctx) {
    const output = ctx.actions.declareFile(`${ctx.label.name}.txt`);
    const notices = [...ctx.attr.of.get(LicencesInfo).notices.toList()].sort();
    ctx.actions.write({ output, content: notices.join("\n") });
    return [DefaultInfo({ files: depset([output]) })];
  },
});
