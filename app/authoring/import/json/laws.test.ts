import { Ajv2020 } from 'ajv/dist/2020.js';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { fits } from '../../../engine/schema/fits.ts';
import { resolve } from '../../../engine/types/model.ts';
import { plainValue, ruledSchema } from '../../../engine/types/testing/arbitraries.ts';
import { exact, parsed, plain } from '../../../engine/types/testing/schemas.ts';
import { importFiles } from '../testing/imports.ts';

it('an imported schema takes the values that Ajv takes: on reading, on writing, and once it is stored again', () => {
  const ajv = new Ajv2020({
    strict: false,
    validateSchema: false,
    allErrors: true,
    code: { optimize: false },
  });
  const values = fc.array(plainValue, { minLength: 30, maxLength: 30 });
  fc.assert(
    fc.property(ruledSchema, ruledSchema, values, (Main, Some, values) => {
      const schema = { $ref: '#/$defs/Main', $defs: { Main, Some } };
      const { type, copy, schemas, lost } = importFiles({ '': schema });
      expect(lost.filter((loss) => !loss.includes('still tested'))).toEqual([]);
      const validate = ajv.compile(schema);
      const stored = parsed(plain(resolve(type)), schemas).type;
      const verdicts = (value) => {
        const copied = copy(value);
        return [
          fits(type, exact(value)),
          typeof copied !== 'string' || copied === value,
          fits(stored, exact(value)),
        ];
      };
      expect(values.filter((value) => verdicts(value).includes(!validate(value)))).toEqual([]);
    }),
  );
});
