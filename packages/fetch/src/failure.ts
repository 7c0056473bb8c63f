/**
 * - `absent`: the server says that there is no such file.
 * - `passing`: another attempt may succeed.
 * - `silence`: so may one here, but each costs a whole time-out.
 * - `lasting`: this source will not do, though another may.
 */
export type FailureKind = "absent" | "passing" | "silence" | "lasting";

/** Why one source did not give what was needed. */
export class FetchFailure extends Error {
  constructor(
    message: string,
    readonly kind: FailureKind = "lasting",
  ) {
    super(message);
  }
}

export const codeOf = (error: unknown): string | undefined => (error as NodeJS.ErrnoException | null)?.code;

const DISK_TROUBLE: Readonly<Record<string, string>> = {
  ENOSPC: "the disk is full",
  EDQUOT: "the disk quota is used up",
  EFBIG: "the file is larger than this system allows",
  EROFS: "the file system is read-only",
  EACCES: "permission denied",
};

/** What is wrong with this machine's disk, if that is what an error says. No other source would fare better. */
export function diskTrouble(error: unknown): string | undefined {
  const { code = "", syscall } = (error ?? {}) as NodeJS.ErrnoException;
  return syscall === "connect" ? undefined : DISK_TROUBLE[code];
}
