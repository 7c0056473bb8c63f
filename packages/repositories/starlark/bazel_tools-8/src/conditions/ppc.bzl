PPC64LE = "ppc"
