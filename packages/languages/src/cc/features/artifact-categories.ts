export interface NamePattern {
  readonly prefix: string;
  readonly extension: string;
}

interface Category extends NamePattern {
  /** What a toolchain may use instead. */
  readonly otherExtensions: readonly string[];
}

const category = (prefix: string, extension: string, ...otherExtensions: string[]): Category => ({
  prefix,
  extension,
  otherExtensions,
});

/** How each kind of file is named, unless the toolchain says otherwise: ArtifactCategory. */
export const ARTIFACT_CATEGORIES: ReadonlyMap<string, Category> = new Map(
  Object.entries({
    STATIC_LIBRARY: category("lib", ".a", ".lib"),
    ALWAYSLINK_STATIC_LIBRARY: category("lib", ".lo", ".lo.lib"),
    DYNAMIC_LIBRARY: category("lib", ".so", ".dylib", ".dll", ".pyd", ".wasm"),
    EXECUTABLE: category("", "", ".exe", ".wasm"),
    INTERFACE_LIBRARY: category("lib", ".ifso", ".tbd", ".if.lib", ".lib"),
    PIC_FILE: category("", ".pic"),
    INCLUDED_FILE_LIST: category("", ".d"),
    SERIALIZED_DIAGNOSTICS_FILE: category("", ".dia"),
    OBJECT_FILE: category("", ".o", ".obj"),
    PIC_OBJECT_FILE: category("", ".pic.o"),
    CPP_MODULE: category("", ".pcm", ".gcm", ".ifc"),
    CPP_MODULES_INFO: category("", ".CXXModules.json"),
    CPP_MODULES_DDI: category("", ".ddi"),
    CPP_MODULES_MODMAP: category("", ".modmap"),
    CPP_MODULES_MODMAP_INPUT: category("", ".modmap.input"),
    GENERATED_ASSEMBLY: category("", ".s", ".asm"),
    PROCESSED_HEADER: category("", ".processed"),
    GENERATED_HEADER: category("", ".h"),
    PREPROCESSED_C_SOURCE: category("", ".i"),
    PREPROCESSED_CPP_SOURCE: category("", ".ii"),
    COVERAGE_DATA_FILE: category("", ".gcno"),
    CLIF_OUTPUT_PROTO: category("", ".opb"),
  }),
);
