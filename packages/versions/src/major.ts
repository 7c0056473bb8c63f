export const MAJORS = [8, 9] as const;

export type Major = (typeof MAJORS)[number];

export type ByMajor<T> = Readonly<Record<Major, T>>;

export const DEFAULT_MAJOR: Major = 8;

/** The release of each line that rulesim is checked against. */
export const RELEASES: ByMajor<string> = { 8: "8.7.0", 9: "9.0.0" };
