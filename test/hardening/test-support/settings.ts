/** Multiplies the number of inputs that the random tests try. */
export const SCALE = Number(process.env.RULESIM_FUZZ_SCALE ?? 1);
export const SEED = Number(process.env.RULESIM_FUZZ_SEED ?? 1);
