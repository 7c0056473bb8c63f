"""The names that differ between versions, in files that are otherwise the same."""

PPC64LE_CPU = "ppc64le"
PROGUARD_CHECKER = "proguard_allowlister"
