import { attr, DefaultInfo, depset, print, rule } from "rulesim";

/** Writes a list of guests. */
export const guestList = rule("guest_list", {
  attrs: { guests: attr.stringList() },
  implementation(ctx) {
    const lines = ctx.attr.guests.map((guest) => `- ${guest}`);
    const heading = lines ? "Guests:" : "Nobody is coming.";
    print(ctx.label.name, "starts with", heading);
    const out = ctx.actions.declareFile(`${ctx.label.name}.txt`);
    ctx.actions.write({ output: out, content: [heading, ...lines].join("\n") });
    return [DefaultInfo({ files: depset([out]) })];
  },
});
