import {
  type Document,
  isAlias,
  isMap,
  isScalar,
  isSeq,
  LineCounter,
  parseDocument,
  type Scalar,
} from 'yaml';
import {
  isJsonObject,
  type Json,
  type JsonObject,
  LIMITS,
  numberFromText,
  parseNumber,
  raise,
} from '../../../engine/json/index.ts';

/** Aliases let a short text stand for a huge document, so what they may add is bounded. */
const ALIASED_VALUES_LIMIT = 1_000_000;

function scalarValue({ value, source = '' }: Scalar): Json {
  if (typeof value === 'bigint') return parseNumber(String(value));
  if (typeof value === 'number') return numberFromText(source) ?? source;
  return typeof value === 'string' || typeof value === 'boolean' || value === null ? value : source;
}

class YamlReader {
  private valuesLeft: number;

  constructor(
    private readonly yaml: Document,
    textLength: number,
  ) {
    this.valuesLeft = textLength + ALIASED_VALUES_LIMIT;
  }

  read(node: unknown, depth: number): Json {
    if (depth > LIMITS.nesting)
      raise('limit', `The YAML is nested more than ${LIMITS.nesting} levels deep, which is the limit.`);
    if (this.valuesLeft-- < 0)
      raise('limit', 'The aliases of this YAML stand for more than a million values, which is the limit.');
    if (isAlias(node)) {
      const target =
        node.resolve(this.yaml) ??
        raise('invalid-json', `The YAML has no anchor for the alias *${node.source}.`);
      return this.read(target, depth + 1);
    }
    if (isScalar(node)) return scalarValue(node);
    if (isSeq(node)) return node.items.map((item) => this.read(item, depth + 1));
    if (!isMap(node)) return null;

    const object: JsonObject = new Map();
    for (const { key, value } of node.items) {
      const json = this.read(value, depth + 1);
      const name = isScalar(key) ? (key.source ?? String(key.value)) : String(key);
      const isMerge = name === '<<' && isScalar(key) && key.type === 'PLAIN';
      if (!isMerge) object.set(name, json);
      else
        for (const [merged, inner] of [json]
          .flat()
          .filter(isJsonObject)
          .flatMap((map) => [...map])) {
          if (!object.has(merged)) object.set(merged, inner);
        }
    }
    return object;
  }
}

/** Reads YAML as exactly as `parseJson` reads JSON. Throws `invalid-json` with line, column and cause, or `limit`. */
export function parseYaml(text: string): Json {
  const lineCounter = new LineCounter();
  const yaml = parseDocument(text, {
    intAsBigInt: true,
    lineCounter,
    prettyErrors: false,
    uniqueKeys: false,
  });
  const [error] = yaml.errors;
  if (error) {
    const { line, col: column } = lineCounter.linePos(error.pos[0]);
    raise('invalid-json', `Not valid YAML at line ${line}, column ${column}. ${error.message}.`, {
      line,
      column,
    });
  }
  return new YamlReader(yaml, text.length).read(yaml.contents, 0);
}
