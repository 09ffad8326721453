import { Component, useEffect, useRef, useState, type ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { useTranslation } from 'react-i18next';
import type { Row } from '../../../../api/client.js';
import { withDefaults } from '../../../../kit/form/form-data.js';
import { SchemaForm, type SchemaFormProps } from '../../../../kit/form/schema-form.js';
import { Panel } from '../../../../kit/page.js';
import { Empty, ErrorAlert } from '../../../../kit/states.js';
import { after, elementAt, insert, type Element, type Place } from '../design/layout-tree.js';
import classes from './designer.module.css';

/** The renderer knows no selection. So an empty remark stands on each side of what is selected, for the style sheet. */
const MARK = { type: 'Label', text: '' };

/** The form as its users will get it. What is typed into it only tries out the rules. */
export function Preview({
  selected,
  ...form
}: Pick<SchemaFormProps, 'schema' | 'uiSchema' | 'scope'> & { selected?: Place }) {
  const { t } = useTranslation();
  const frame = useRef<HTMLDivElement>(null);
  const position = selected?.join();
  useEffect(() => {
    // JSON Forms draws a new layout only in the render after this one.
    const request = requestAnimationFrame(() => frame.current && reveal(frame.current));
    return () => cancelAnimationFrame(request);
  }, [position]);
  const [data, setData] = useState<Row>(() => withDefaults(form.schema, {}));
  const isEmpty = Object.keys(form.schema.properties ?? {}).length === 0;
  return (
    <Panel title={t('designer.preview')} padding={0}>
      <div ref={frame} className={classes.preview}>
        <Boundary version={JSON.stringify(form)}>
          {isEmpty ? (
            <Empty title={t('designer.preview.empty')} />
          ) : (
            <SchemaForm
              {...form}
              uiSchema={selected ? withMarks(form.uiSchema as Element, selected) : form.uiSchema}
              data={data}
              onChange={setData}
            />
          )}
        </Boundary>
      </div>
    </Panel>
  );
}

function withMarks(layout: Element, place: Place): Element {
  const isTab = elementAt(layout, place)?.type === 'Category';
  const gaps = isTab ? [[...place, 0]] : [after(place), place];
  return gaps.reduce((marked, gap) => insert(marked, gap, MARK)?.layout ?? marked, layout);
}

/** Opens the tab of what is marked, and scrolls only the preview to it. */
function reveal(frame: HTMLElement): void {
  const mark = frame.querySelector('p:empty');
  const tab = mark?.closest('[role=tabpanel]')?.getAttribute('aria-labelledby');
  if (tab) flushSync(() => document.getElementById(tab)?.click());
  const top = (mark?.nextElementSibling?.getBoundingClientRect().top ?? Number.NaN) - frame.getBoundingClientRect().top;
  if (top < 0 || top > frame.clientHeight * 0.8) frame.scrollBy({ top: top - frame.clientHeight / 3 });
}

/** JSON that the renderer chokes on must not take the designer, and the unsaved work, with it. */
class Boundary extends Component<{ version: string; children: ReactNode }, { version?: string; error?: unknown }> {
  override state: { version?: string; error?: unknown } = {};

  static getDerivedStateFromError = (error: unknown) => ({ error });

  static getDerivedStateFromProps = ({ version }: { version: string }, state: { version?: string }) =>
    version === state.version ? null : { version, error: undefined };

  override render() {
    return this.state.error ? <ErrorAlert error={this.state.error} /> : this.props.children;
  }
}
