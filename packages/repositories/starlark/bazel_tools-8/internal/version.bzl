"""The names that differ between versions, in files that are otherwise the same."""

PPC64LE_CPU = "ppc"
PROGUARD_CHECKER = "proguard_whitelister"
