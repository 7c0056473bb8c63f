// CppFileTypes.

export const CPP_SOURCE = /\.(?:cc|cpp|cxx|c\+\+|C|cu|cl)$/;
export const CPP_HEADER = /\.(?:h|hh|hpp|ipp|hxx|h\+\+|inc|inl|tlh|tli|H|tcc)$/;
export const CPP_MODULE = /\.(?:pcm|gcm|ifc)$/;
export const CPP_MODULE_MAP = /\.cppmap$/;
export const ASSEMBLER = /(?<!\.pic)\.s$|\.asm$/;
/** Link.SHARED_LIBRARY_FILETYPES. */
export const SHARED_LIBRARY = /\.(?:so|dylib|dll|pyd|wasm|tgt|vpi|ifso|tbd|lib|dll\.a)$|.\.(?:so|dylib)(?:\.\d\w*)+$/;
