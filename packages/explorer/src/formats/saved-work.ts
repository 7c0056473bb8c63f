// What the page keeps in the browser: one JSON record for each project, and one for the page itself.

const VERSION = 1;

/** One reader's work on one project. */
export interface SavedWork {
  readonly edits: readonly SavedEdit[];
  /** Absent while it is the project's own. */
  readonly command?: string;
  /** The timeline's step. */
  readonly position?: number;
  readonly isSolved?: boolean;
}

export interface SavedEdit {
  readonly path: string;
  /** Null for a file that was deleted. */
  readonly text: string | null;
  /** The fingerprint of the text that was edited. Null for a file that was added. */
  readonly base: string | null;
}

export interface Preferences {
  readonly theme?: "light" | "dark";
  /** The id of the lesson that was open last. */
  readonly lesson?: string;
}

export const writeRecord = (record: SavedWork | Preferences): string => JSON.stringify({ version: VERSION, ...record });

/** Undefined for a record that is damaged, or of another version. */
export function readSavedWork(json: string): SavedWork | undefined {
  const { edits, command, position, isSolved } = fieldsOf(json);
  if (!Array.isArray(edits) || !edits.every(isEdit)) return undefined;
  return {
    edits,
    command: typeof command === "string" ? command : undefined,
    position: typeof position === "number" ? Math.trunc(position) : undefined,
    isSolved: isSolved === true,
  };
}

export function readPreferences(json: string): Preferences {
  const { theme, lesson } = fieldsOf(json);
  return {
    theme: theme === "light" || theme === "dark" ? theme : undefined,
    lesson: typeof lesson === "string" ? lesson : undefined,
  };
}

function fieldsOf(json: string): Record<string, unknown> {
  try {
    const fields: Record<string, unknown> = Object(JSON.parse(json));
    return fields.version === VERSION ? fields : {};
  } catch {
    return {};
  }
}

function isEdit(value: unknown): value is SavedEdit {
  const { path, text, base }: Record<string, unknown> = Object(value);
  return typeof path === "string" && [text, base].every((each) => each === null || typeof each === "string");
}
