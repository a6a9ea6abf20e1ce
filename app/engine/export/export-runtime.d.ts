declare module 'virtual:export-runtime' {
  /** By name. A `body` is that of a function which gives the part's exports, and calls `need` for those of others. */
  export const parts: Record<string, { body: string; needs: string[]; licences: string } | undefined>;
  export const ownLicence: string;
  /** The declarations that modules share with the library, made from `library/api.ts`. */
  export const sharedDeclarations: string;
}
