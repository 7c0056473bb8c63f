import md5 from "blueimp-md5";

/** Tells one text from another. It guards against accidents, and not against an adversary. */
export const fingerprint = (text: string): string => md5(text.replace(/\p{Surrogate}/gu, "?")).slice(0, 16);
