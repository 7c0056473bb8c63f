import { attr, DefaultInfo, depset, print, provider, rule, type Depset } from "rulesim";

export const ChapterInfo = provider<{ titles: Depset<string> }>("ChapterInfo");

// A rule. The types of `ctx.attr`, and of a call to `chapter`, follow from `attrs`.
export const chapter = rule("chapter", {
  attrs: {
    title: attr.string({ mandatory: true }),
    after: attr.labelList({ providers: [ChapterInfo] }),
  },
  implementation(ctx) {
    print("the rule runs for", ctx.label.name);
    const titles = depset([ctx.attr.title]);
    const contents = ctx.actions.declareFile(`${ctx.label.name}.txt`);
    ctx.actions.write({ output: contents, content: titles.toList().join(", ") });
    return [DefaultInfo({ files: depset([contents]) }), ChapterInfo({ titles })];
  },
});

// A macro is a plain function.
export function book({ name, ending, after }: { name: string; ending: string; after: string[] }) {
  print("the macro runs for", name);
  chapter({ name, title: ending, after, visibility: ["//tests:__pkg__"] });
}
