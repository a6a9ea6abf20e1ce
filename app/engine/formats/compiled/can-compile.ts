let isAllowed: boolean | undefined;

function mayEvaluate(): boolean {
  // Trying would be reported as a breach of a page's security policy.
  if ('document' in globalThis) return false;
  try {
    return new Function('return true')() === true;
  } catch {
    return false;
  }
}

/** False in a page, and wherever else code cannot be made from text. The general paths serve there. */
export const canCompile = (): boolean => (isAllowed ??= mayEvaluate());
