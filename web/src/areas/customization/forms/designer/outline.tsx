import { Text, VisuallyHidden } from '@mantine/core';
import { IconAlertCircle, IconArrowDown, IconArrowUp, IconEyeQuestion, IconX } from '@tabler/icons-react';
import { useEffect, useId, useRef, useState, type DragEvent, type KeyboardEvent } from 'react';
import { useTranslation } from 'react-i18next';
import { IconButton } from '../../../../kit/commands.js';
import { Panel } from '../../../../kit/page.js';
import { isRequired } from '../design/design.js';
import {
  after,
  elementAt,
  elementsOf,
  insert,
  isAt,
  move,
  parentOf,
  step,
  type Place,
  type Placed,
} from '../design/layout-tree.js';
import type { Bench } from './bench.js';
import classes from './designer.module.css';
import { ElementIcon } from './element-icon.js';

type Side = 'before' | 'inside' | 'after';

/** The layout as a tree. Its elements are moved by dragging, with Alt and the arrow keys, or with the buttons. */
export function Outline({ bench }: { bench: Bench }) {
  const { t } = useTranslation();
  const id = useId();
  const tree = useRef<HTMLDivElement>(null);
  const { layout, selected, dragged } = bench;
  const rows = elementsOf(layout);
  const current = rows.findIndex(({ place }) => selected && isAt(place, selected));
  const [up, down] = ([-1, 1] as const).map((direction) => selected && step(layout, selected, direction));
  useEffect(() => void tree.current?.children[current]?.scrollIntoView({ block: 'nearest' }), [current]);

  const keys: Record<string, () => void> = {
    ArrowUp: () => bench.select(rows[Math.max(current - 1, 0)]?.place),
    ArrowDown: () => bench.select((rows[current + 1] ?? rows.at(-1))?.place),
    Home: () => bench.select(rows[0]?.place),
    End: () => bench.select(rows.at(-1)?.place),
    'Alt+ArrowUp': () => bench.apply(up),
    'Alt+ArrowDown': () => bench.apply(down),
    Delete: () => selected && bench.takeOff(selected),
  };
  function press(event: KeyboardEvent) {
    const command = keys[`${event.altKey ? 'Alt+' : ''}${event.key}`];
    if (command) event.preventDefault();
    command?.();
  }
  function drop(event: DragEvent, gap: Place) {
    event.preventDefault();
    event.stopPropagation();
    if (dragged) bench.apply(dragged.from ? move(layout, dragged.from, gap) : insert(layout, gap, dragged.element));
    bench.setDragged(undefined);
  }
  const actions = (
    <div className={classes.buttons}>
      <IconButton icon={IconArrowUp} label={t('designer.up')} disabled={!up} onClick={() => bench.apply(up)} />
      <IconButton icon={IconArrowDown} label={t('designer.down')} disabled={!down} onClick={() => bench.apply(down)} />
      <IconButton
        icon={IconX}
        label={t('designer.take-off')}
        disabled={!selected}
        onClick={() => selected && bench.takeOff(selected)}
      />
    </div>
  );
  const container = selected && selected.length > 1 ? elementAt(layout, parentOf(selected)) : undefined;
  return (
    <Panel title={t('designer.outline')} actions={actions} padding="xs">
      <div onDragOver={(event) => dragged && event.preventDefault()} onDrop={(event) => drop(event, [Infinity])}>
        {rows.length > 0 && (
          <div
            ref={tree}
            role="tree"
            tabIndex={0}
            className={classes.tree}
            aria-label={t('designer.outline')}
            aria-describedby={id}
            aria-activedescendant={current < 0 ? undefined : `${id}-${current}`}
            onKeyDown={press}
          >
            {rows.map((row, index) => (
              <Entry key={index} id={`${id}-${index}`} {...row} bench={bench} onDrop={drop} />
            ))}
          </div>
        )}
        <Text id={id} size="xs" c="dimmed" px={6} py="xs">
          {t(rows.length > 0 ? 'designer.keys' : 'designer.empty')}
        </Text>
      </div>
      <VisuallyHidden role="status">
        {selected &&
          t('designer.position', {
            number: (selected.at(-1) ?? 0) + 1,
            name: container ? bench.nameOf(container) : t('designer.root'),
          })}
      </VisuallyHidden>
    </Panel>
  );
}

interface EntryProps extends Placed {
  readonly id: string;
  readonly bench: Bench;
  readonly onDrop: (event: DragEvent, gap: Place) => void;
}

function Entry({ id, element, place, bench, onDrop }: EntryProps) {
  const { t } = useTranslation();
  const [side, setSide] = useState<Side>();
  const source = bench.sourceOf(element);
  const fault = bench.faults.find((candidate) => candidate.place && isAt(candidate.place, place));
  const gaps: Record<Side, Place> = { before: place, inside: [...place, 0], after: after(place) };
  function sideAt({ currentTarget, clientY }: DragEvent): Side {
    const { top, height } = currentTarget.getBoundingClientRect();
    if (clientY < top + height * (element.elements ? 0.3 : 0.5)) return 'before';
    return element.elements ? 'inside' : 'after';
  }
  return (
    <div
      id={id}
      role="treeitem"
      aria-level={place.length}
      aria-selected={bench.selected !== undefined && isAt(place, bench.selected)}
      className={classes.item}
      style={{ marginLeft: `${place.length - 1}rem` }}
      data-container={element.elements && ''}
      data-wrong={fault && ''}
      data-drop={bench.dragged && side}
      draggable
      onClick={() => bench.select(place)}
      onDragStart={(event) => {
        event.dataTransfer.setData('text/plain', bench.nameOf(element));
        bench.setDragged({ element, from: place });
      }}
      onDragEnd={() => bench.setDragged(undefined)}
      onDragOver={(event) => setSide(sideAt(event))}
      onDragLeave={() => setSide(undefined)}
      onDrop={(event) => {
        setSide(undefined);
        onDrop(event, gaps[sideAt(event)]);
      }}
    >
      <ElementIcon type={element.type} />
      <span>
        {bench.nameOf(element)}
        {source && isRequired(bench.schema, source) && <span className={classes.star}> *</span>}
      </span>
      {element.rule !== undefined && <IconEyeQuestion size={15} role="img" aria-label={t('designer.rule')} />}
      {fault && <IconAlertCircle size={15} role="img" aria-label={t(`designer.fault.${fault.kind}`)} />}
    </div>
  );
}
