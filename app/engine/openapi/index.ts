// The OpenAPI description of a project's operations, and the commands and example values that show how to call them.
export { curlCommand, DEFAULT_ORIGIN, secretNamesOf, serveCommand } from './command-lines.ts';
export type { Body } from './content.ts';
export { describeService } from './describe.ts';
export { exampleValueOf } from './example-values.ts';
export { DEFAULT_FAIL_STATUS, failureBody } from './failures.ts';
export { jsonObject } from './json-object.ts';
export { type Standing, standingIn } from './version-table.ts';
export { yamlText } from './yaml-text.ts';
