/** For each folder beside this file, the text of each of its files by path. */
export const FOLDERS: Readonly<Record<string, Readonly<Record<string, string>>>>;
