import { checkItems, type File } from "@rulesim/model";
import { defineType } from "@rulesim/starlark";
import { type Functions, keywords } from "../support/functions";

interface Headers {
  readonly headerModule?: File;
  readonly picHeaderModule?: File;
  readonly modularPublicHeaders?: readonly File[];
  readonly modularPrivateHeaders?: readonly File[];
  readonly textualHeaders?: readonly File[];
  readonly separateModuleHeaders?: readonly File[];
  readonly separateModule?: File;
  readonly separatePicModule?: File;
}

const fileList = (files: readonly File[] = [], name: string) => Object.freeze([...checkItems(files, "File", name)]);

/** One target's own headers: CcCompilationContext.HeaderInfo. Only include scanning, in execution, reads its `deps`. */
class HeaderInfo {
  constructor(readonly headers: Headers) {}
}

defineType(HeaderInfo, {
  name: "HeaderInfo",
  fields: {
    header_module: ({ headers }) => headers.headerModule,
    modular_private_headers: ({ headers }) => headers.modularPrivateHeaders,
    modular_public_headers: ({ headers }) => headers.modularPublicHeaders,
    pic_header_module: ({ headers }) => headers.picHeaderModule,
    separate_module: ({ headers }) => headers.separateModule,
    separate_module_headers: ({ headers }) => headers.separateModuleHeaders,
    separate_pic_module: ({ headers }) => headers.separatePicModule,
    textual_headers: ({ headers }) => headers.textualHeaders,
  },
});

export const HEADER_FUNCTIONS: Functions = {
  create_header_info: keywords(
    "*, header_module?: File|NoneType, pic_header_module?: File|NoneType, modular_public_headers?: sequence, " +
      "modular_private_headers?: sequence, textual_headers?: sequence, separate_module_headers?: sequence, " +
      "separate_module?: File|NoneType, separate_pic_module?: File|NoneType",
    (given: Headers) =>
      new HeaderInfo({
        ...given,
        modularPublicHeaders: fileList(given.modularPublicHeaders, "modular_public_headers"),
        modularPrivateHeaders: fileList(given.modularPrivateHeaders, "modular_private_headers"),
        textualHeaders: fileList(given.textualHeaders, "textual_headers"),
        separateModuleHeaders: fileList(given.separateModuleHeaders, "separate_module_headers"),
      }),
  ),
  create_header_info_with_deps: keywords(
    "*, header_info: HeaderInfo, deps?: sequence, merged_deps?: sequence",
    (given: { headerInfo: HeaderInfo; deps?: HeaderInfo[]; mergedDeps?: HeaderInfo[] }) => {
      checkItems(given.deps ?? [], "HeaderInfo", "deps");
      checkItems(given.mergedDeps ?? [], "HeaderInfo", "merged_deps");
      return new HeaderInfo(given.headerInfo.headers);
    },
  ),
};
