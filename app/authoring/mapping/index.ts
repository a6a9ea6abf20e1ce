// The model behind the field mapper. A source is a key that can be read, a target is a key to fill, and a line joins
// the two. All three are derived from an action's mapping, and each gesture gives a new mapping.
export type { Proposal } from './auto-map/likeness.ts';
export { acceptProposals, autoMap } from './auto-map/propose.ts';
export { type BuiltKey, builtKeysAt, BuiltNode, holderOf, withHolderNames } from './built.ts';
export { clear } from './clear.ts';
export { connect, type ConnectOffer, copyWhole } from './connect.ts';
export { disconnect, moveMapping, repoint, repointCandidates, withoutBlankFilter } from './disconnect.ts';
export type { Connection } from './drop.ts';
export { groupedBy, isGrouped } from './groups.ts';
export { ONE_ITEM, type Sort, splitSort, withSorts, withValuesInlined } from './loops.ts';
export { canMap, hasParts, mainMappingOf } from './mappable.ts';
export { listAround, matchCount, pairOf } from './match-keys.ts';
export {
  listsToMatch,
  type Match,
  type MatchSetting,
  proposeMatch,
  storedMatch,
  withMatch,
} from './matches.ts';
export { type MapperModel, mapperModel, type MappingLine, targetSamples } from './model.ts';
export { isRowNumber, takesRowNumber, withoutNamedValue, withRowNumber } from './named-values.ts';
export { repointElsewhere } from './other-reads.ts';
export { compareWithOwn, type ExampleComparison, examplesOf, withoutOtherExamples } from './review.ts';
export { rootTarget } from './root-target.ts';
export { allValues, routeTo } from './routes.ts';
export { addMappedKey, makeRoom, put, withExpression, withVariant } from './scaffold.ts';
export { searchTree } from './search.ts';
export { sharperSources } from './sharper-sources.ts';
export { SourceNode } from './sources.ts';
export { choiceSummaries, summaryOf, type SummaryPiece } from './summary.ts';
export { isBlank, loopIn, TargetNode, unmappedCount, type VariantChoices } from './targets.ts';
export {
  ancestry,
  anchorOf,
  findNode,
  idsAbove,
  idsToUnfold,
  type KeyNode,
  nodeFinder,
  pathLabel,
  type RowOptions,
  type ShownRow,
  visibleRows,
  walkTree,
} from './tree.ts';
