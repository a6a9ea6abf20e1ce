// The keys for which an element has nothing.
import type { JsonObject } from '../../json/values.ts';
import { defaultOf } from '../../types/model.ts';
import { absentValue, type XmlKey, type XmlKeys } from './keys.ts';
import type { Members } from './members.ts';
import { NOTICES, otherNamespaceCause } from './notices.ts';
import { type Reading, refused } from './reading.ts';
import type { XmlItem } from './tree.ts';

/** Gives absent keys their values. Its notices name what no key took, although it may have been meant for one. */
export function settleAbsentKeys(
  json: JsonObject,
  parts: Map<string, Reading>,
  keys: XmlKeys,
  { byKey, others, hasMatch }: Members,
  text: XmlItem | undefined,
): string[] {
  const notices: string[] = [];
  if (others.length > 0 && !hasMatch && !keys.takesOthers && keys.byKey.size > 0)
    notices.push(NOTICES.noKeys(keys, [...byKey.keys()]));

  const missed = new Set<XmlKey>();
  for (const { name, line } of others.filter((other) => other !== text)) {
    for (const key of keys.lookalikes(name).filter(({ isUsed }) => isUsed)) {
      const isAbsent = !json.has(key.key);
      if (key.name.local !== name.local || key.name.isAttribute !== name.isAttribute) {
        if (!isAbsent || (key.name.prefix !== name.prefix && key.name.namespace !== name.namespace)) continue;
        missed.add(key);
        notices.push(NOTICES.nearMiss(key, name));
      } else if (key.name.namespace === undefined) {
        if (isAbsent || key.isList) notices.push(NOTICES.otherPrefix(key, name));
      } else if (
        isAbsent &&
        key.required &&
        absentValue(key) === undefined &&
        defaultOf(key.type) === undefined
      ) {
        parts.set(
          key.key,
          refused(line, { code: 'missing-key', text: `is missing. ${otherNamespaceCause(key, name)}` }),
        );
      } else if (keys.extras ? keys.byKey.has(name.key) : isAbsent || key.key === name.key) {
        notices.push(NOTICES.otherNamespace(key, name));
      }
    }
  }
  for (const key of keys.byKey.values()) {
    const value = json.has(key.key) || missed.has(key) ? undefined : absentValue(key);
    if (value !== undefined) json.set(key.key, value);
  }
  return notices;
}
