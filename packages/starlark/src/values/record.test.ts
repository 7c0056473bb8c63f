import { intern } from "./intern";
import { emptyRecord, isRecord, recordPrototype } from "./record";

test("wide records of like layouts have only the fields that each was given", () => {
  const prototype = recordPrototype();
  const fields = Array.from({ length: 40 }, (_, i) => `field${i}`);
  for (const layout of [fields, fields.with(20, "__proto__"), fields]) {
    const record = emptyRecord(prototype, layout);
    expect(Object.keys(record)).toEqual([]);
    for (const field of layout) record[field] = field;
    expect(Object.values(record)).toEqual(layout);
    expect(isRecord(record)).toBe(true);
  }
});

test("an interned name is the same text, even one that objects inherit", () => {
  for (const name of ["__proto__", "constructor", "", "7", "a_name_of_some_length"]) expect(intern(name)).toBe(name);
});
