// `npm run docs`: writes the pages of the manual that are generated.
import { writeFileSync } from 'node:fs';
import { functionReference, REFERENCE_PATH } from './function-reference.ts';

writeFileSync(REFERENCE_PATH, await functionReference());
