import type { Expression } from "./ast";

const TYPES = ["None", "bool", "int", "float", "str"];
const TYPE_CONSTRUCTORS = ["list", "dict", "set", "tuple", "Collection", "Sequence", "Mapping"];

/** Why Bazel cannot resolve a type (Resolver.resolveType). While it checks no types, it cannot apply a constructor. */
export function findTypeProblem(type: Expression): { offset: number; message: string } | undefined {
  const { offset } = type;
  if (type.kind === "binary") {
    const stray = type.rest.find(({ operator }) => operator !== "|");
    if (stray) return { offset: stray.offset, message: `binary operator '${stray.operator}' is not supported` };
    return [type.first, ...type.rest.map(({ operand }) => operand)].map(findTypeProblem).find(Boolean);
  }
  if (type.kind !== "name") {
    return {
      offset,
      message: `unexpected expression: a parameter's or a result's type is made of ${TYPES.join(", ")} and |`,
    };
  }
  if (TYPES.includes(type.name)) return undefined;
  return TYPE_CONSTRUCTORS.includes(type.name)
    ? { offset, message: `expected type arguments after the type constructor '${type.name}'` }
    : { offset, message: `type '${type.name}' is not defined` };
}
