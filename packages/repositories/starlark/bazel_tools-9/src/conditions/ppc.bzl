PPC64LE = "ppc64le"
