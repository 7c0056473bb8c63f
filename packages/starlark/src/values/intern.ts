const interned = Object.create(null) as Record<string, string | undefined>;

/**
 * The JavaScript engine's own copy of a name, which it compares and looks up by address. A name that was cut from a
 * file is compared character by character each time.
 */
export function intern(name: string): string {
  return (interned[name] ??= asPropertyKey(name));
}

function asPropertyKey(name: string): string {
  const holder = Object.create(null) as Record<string, null>;
  holder[name] = null;
  return Object.keys(holder)[0];
}
