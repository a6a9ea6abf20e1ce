// What a loop knows by the position of its item: a running number, and the items of lists that stand side by side.
import { itemTypeOf } from '../functions/definition.ts';
import { isSimple, NUMBER } from '../types/model.ts';
import { COLUMN_COST } from './costs.ts';
import {
  type ExampleColumn,
  inherited,
  type ItemTable,
  keysIn,
  kindOf,
  listAt,
  rowNumbersOf,
  rowsByOwner,
  withKeys,
} from './table.ts';

const NUMBER_WORDS = [
  'number',
  'n',
  'index',
  'position',
  'pos',
  'rank',
  'line',
  'row',
  'sequence',
  'seq',
  'step',
];

/** The table with its positions, which `index` names. `isWhole` says that no item was left out or moved. */
export function withPositions(
  items: ItemTable,
  list: ExampleColumn,
  index: string,
  isWhole: boolean,
): ItemTable {
  const groups = rowsByOwner(items);
  const { table: around, rowOf } = items.outer;
  const positions = groups.flatMap((rows) => rows.map((_, position) => position));
  const taken = new Set(items.taken).add(index);
  const isShown = positions.includes(1);
  const counting = (text: string, start: number): ExampleColumn => ({
    text,
    type: NUMBER,
    at: (row) => (positions[row] ?? 0) + start,
    cost: isShown ? COLUMN_COST.position : COLUMN_COST.unseenPosition,
    names: [],
    owner: '',
    hints: NUMBER_WORDS,
    ...(!isShown && { doubt: 'chance' }),
  });
  const beside = (isWhole && isShown ? keysIn(around) : [])
    .filter((other) => kindOf(other) === 'list' && other.text !== list.text)
    .filter((other) => rowNumbersOf(around).every((row) => listAt(other, row).length === groups[row]?.length))
    .flatMap((other) => {
      const type = itemTypeOf(other.type);
      return withKeys({
        ...other,
        text: `${other.text}[${index}]`,
        type,
        at: (row) => listAt(other, rowOf[row] ?? -1)[positions[row] ?? -1] ?? null,
        cost: other.cost + (isSimple(type) ? COLUMN_COST.valueBeside : COLUMN_COST.recordBeside),
      });
    });
  return { ...items, taken, byPosition: [counting(index, 0), counting(`(${index} + 1)`, 1), ...beside] };
}

export const positionsIn = inherited(({ byPosition = [] }) => byPosition);
