import { Anchor, Group, Select, Text } from '@mantine/core';
import { IconCircleCheckFilled, IconFileCode } from '@tabler/icons-react';
import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { Link } from 'react-router';
import { Loaded } from '../../../kit/states.js';
import { reportAddress } from '../addresses.js';
import { Findings } from '../findings.js';
import { filesInOrder, isTextFile, type Entry } from '../managing/use-entry.js';
import type { Finding } from '../read-findings.js';
import { CodeEditor } from './code-editor.js';
import classes from './editor.module.css';
import { storedTextQuery } from './use-live-preview.js';
import type { Work } from './use-working-copy.js';

interface SourcePaneProps {
  readonly entry: Entry;
  readonly work: Work;
  readonly firstName: string;
  readonly findings: readonly Finding[];
  readonly isChecked: boolean;
}

/** The report's text files, one at a time, and what is wrong with them. */
export function SourcePane({ entry, work, firstName, findings, isChecked }: SourcePaneProps) {
  const { t } = useTranslation();
  // A file that was open keeps its editor, and with it the cursor and what can be undone.
  const [{ name, opened }, setOpen] = useState({ name: firstName, opened: [firstName] });
  const [goal, setGoal] = useState<Finding>();
  const files = filesInOrder(entry).filter((file) => isTextFile(file.name));
  const open = (next: string) => setOpen({ name: next, opened: [...new Set([...opened, next])] });
  const labelOf = (file: string) => (work.changed.some((changed) => changed.name === file) ? `${file} •` : file);
  const sharedBy = files.find((file) => file.name === name)?.sharedBy;
  function go(finding: Finding) {
    if (!files.some((file) => file.name === finding.file)) return;
    open(String(finding.file));
    setGoal({ ...finding });
  }
  return (
    <div className={classes.source}>
      <div className={classes.bar}>
        <Select
          w={260}
          aria-label={t('reports.editor.file')}
          leftSection={<IconFileCode size={15} />}
          data={files.map((file) => ({ value: file.name, label: labelOf(file.name) }))}
          value={name}
          allowDeselect={false}
          onChange={(chosen) => chosen && open(chosen)}
        />
        <Text size="xs" c="dimmed" ml="auto" ta="right">
          {t('reports.editor.keys')}
        </Text>
      </div>
      {sharedBy && (
        <Text size="xs" px="md" py={6} bg="blue.0">
          {t('reports.editor.shared')}{' '}
          <Anchor
            component={Link}
            inherit
            underline="always"
            to={`${reportAddress('edit', sharedBy)}?${new URLSearchParams({ file: name })}`}
          >
            {t('reports.editor.shared.edit')}
          </Anchor>
        </Text>
      )}
      {opened.map((file) => (
        <div key={`${work.generation} ${file}`} className={classes.code} hidden={file !== name}>
          <FileEditor path={entry.path} name={file} {...{ work, findings, goal }} />
        </div>
      ))}
      <div className={classes.findings} role="log" aria-label={t('reports.findings')} tabIndex={0}>
        {findings.length > 0 ? (
          <Findings findings={findings} onGo={go} />
        ) : (
          <Group gap={8} c="dimmed">
            {isChecked && <IconCircleCheckFilled size={15} color="var(--mantine-color-green-5)" />}
            {isChecked ? t('reports.findings.none') : t('state.loading')}
          </Group>
        )}
      </div>
    </div>
  );
}

type FileEditorProps = Pick<SourcePaneProps, 'work' | 'findings'> & { path: string; name: string; goal?: Finding };

function FileEditor({ path, name, work, findings, goal }: FileEditorProps) {
  const stored = useQuery({ ...storedTextQuery(path, name, work.baseVersion), placeholderData: keepPreviousData });
  return (
    <Loaded query={stored}>
      {({ text: storedText }) => (
        <CodeEditor
          {...{ name, findings, goal }}
          initialText={work.files.find((file) => file.name === name)?.text ?? storedText}
          onChange={(text) => work.edit({ name, text, storedText })}
        />
      )}
    </Loaded>
  );
}
