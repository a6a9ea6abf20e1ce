import { useMemo, useState, type ReactNode } from 'react';
import {
  type BodyPath,
  getAllPages,
  namesKnownFrom,
  type NextSource,
  type Paging,
  pagingChoices,
  parameterFor,
  plainQueryOf,
  proposePaging,
  valueAt,
} from '../../../authoring/edits/index.ts';
import { counted, excerpt } from '../../../engine/json/index.ts';
import type { RequestAction } from '../../../engine/project/index.ts';
import type { Reply } from '../../../engine/runtime/index.ts';
import { edit, useProject } from '../../store/index.ts';
import {
  Alert,
  Button,
  Dialog,
  Field,
  SegmentedControl,
  Select,
  type SelectOption,
  TextField,
} from '../../ui/index.ts';
import styles from './request.module.css';

const WAYS = [
  { value: 'link', label: 'Next link' },
  { value: 'cursor', label: 'Cursor' },
  { value: 'page', label: 'Page number' },
  { value: 'offset', label: 'Offset' },
] as const;

const WAY_HELP: Readonly<Record<Paging['by'], string>> = {
  link: 'Each reply holds the address of the next page. The loop ends at a reply without one.',
  cursor: 'Each reply holds a value to send with the next request. The loop ends at a reply without one.',
  page: 'The pages are asked for by their number, until one is empty or the reply says that it is the last.',
  offset:
    'Each request says how many items to skip, until a page is empty or the reply says that it is the last.',
};

const SHOWN_SAMPLE = 60;

const pathWords = (path: BodyPath): string => path.join(' › ') || 'The reply itself';

const idOf = (source: NextSource | undefined): string | undefined =>
  source && JSON.stringify('path' in source ? [source.in, source.path] : source.in);

function sourceOption(source: NextSource): SelectOption<string | undefined> {
  if (source.in === 'header') return { value: idOf(source), label: 'The Link header' };
  const label = source.in === 'body' ? pathWords(source.path) : `The last item’s ${pathWords(source.path)}`;
  return { value: idOf(source), label, description: excerpt(source.sample, SHOWN_SAMPLE) };
}

interface PagingDialogProps {
  at: string;
  action: RequestAction;
  /** The first sample reply. */
  reply: Reply;
  onClose: () => void;
}

export function PagingDialog({ at, action, reply, onClose }: PagingDialogProps): ReactNode {
  const project = useProject();
  const { lists, links, cursors } = useMemo(() => pagingChoices(reply), [reply]);
  const [paging, setPaging] = useState(() => proposePaging(reply, plainQueryOf(action)));
  if (!paging) {
    return (
      <Dialog title="Get all pages" size="sm" onClose={onClose}>
        <Alert tone="warning">
          The sample reply holds no list, so there are no items to gather. Send or paste a reply that has one.
        </Alert>
      </Dialog>
    );
  }
  const { by, items, next, parameter, first } = paging;
  const sourcesOf = (way: Paging['by']): NextSource[] | undefined =>
    ({ link: links, cursor: cursors, page: undefined, offset: undefined })[way];
  const sources = sourcesOf(by);
  const isComplete = (!sources || next !== undefined) && (by === 'link' || parameter.trim() !== '');

  const follow = (way: Paging['by'], source: NextSource | undefined): void =>
    setPaging({
      ...paging,
      by: way,
      next: source,
      parameter: parameterFor(way, source, namesKnownFrom(reply, plainQueryOf(action))),
    });

  const build = (): void => {
    if (!isComplete) return;
    const built = getAllPages(project, at, { ...paging, parameter: parameter.trim() });
    onClose();
    edit('Get all pages', () => built.project, {
      select: built.at,
      announce: `The items of all pages are gathered in ${built.list}`,
    });
  };

  const listOptions = lists.map((path) => {
    const list = valueAt(reply.body, path);
    const description = `${counted(Array.isArray(list) ? list.length : 0, 'item')} in the sample`;
    return { value: JSON.stringify(path), label: pathWords(path), description };
  });
  const footer = (
    <>
      <Button onClick={onClose}>Cancel</Button>
      <Button type="submit" variant="primary" disabled={!isComplete}>
        Build the loop
      </Button>
    </>
  );
  return (
    <Dialog
      title="Get all pages"
      description="Repeats the request until the last page, and gathers the items in one list. It is proposed from the sample reply, and builds ordinary actions that you can change."
      footer={footer}
      onSubmit={build}
      onClose={onClose}
    >
      <div className={styles.stack}>
        <Field label="The items are in">
          <Select
            value={JSON.stringify(items)}
            options={listOptions}
            onChange={(id) => setPaging({ ...paging, items: JSON.parse(id) as BodyPath })}
          />
        </Field>
        <SegmentedControl
          label="The next page is found by"
          value={by}
          options={WAYS}
          onChange={(way) => follow(way, sourcesOf(way)?.[0])}
        />
        <p className={styles.help}>{WAY_HELP[by]}</p>
        {sources?.length === 0 && (
          <Alert tone="warning">The sample reply holds nothing that could be such a {by}.</Alert>
        )}
        {sources && sources.length > 0 && (
          <Field label={`The ${by} is in`}>
            <Select
              value={idOf(next)}
              options={sources.map(sourceOption)}
              onChange={(id) =>
                follow(
                  by,
                  sources.find((source) => idOf(source) === id),
                )
              }
            />
          </Field>
        )}
        <div className={styles.pair}>
          {by !== 'link' && (
            <Field label="Send it as the parameter" help="The API’s own manual names it.">
              <TextField
                code
                value={parameter}
                onChange={(name) => setPaging({ ...paging, parameter: name })}
              />
            </Field>
          )}
          {by === 'page' && (
            <Field label="The first page is">
              <Select
                value={first}
                options={[1, 0].map((value) => ({ value, label: String(value) }))}
                onChange={(value) => setPaging({ ...paging, first: value })}
              />
            </Field>
          )}
        </div>
      </div>
    </Dialog>
  );
}
