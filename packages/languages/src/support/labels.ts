import { type Label, MAIN_ONLY_MAPPING, PackageId, parseLabel } from "@rulesim/model";

/** A label in canonical form. */
export const absoluteLabel = (text: string): Label =>
  parseLabel(text, { packageId: PackageId.of("", ""), mapping: MAIN_ONLY_MAPPING });
