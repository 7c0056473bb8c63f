type Body = () => void;

/** The part of Jest that rulesim uses. */
export interface JestGlobals {
  describe(name: string, body: Body): void;
  test: { (name: string, body: Body): void; skip(name: string, body: Body): void };
  expect?: { addSnapshotSerializer?(serializer: object): void };
}

export const jestGlobals = (): Partial<JestGlobals> => globalThis as Partial<JestGlobals>;
