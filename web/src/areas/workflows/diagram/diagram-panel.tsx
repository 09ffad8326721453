import { Group, Text } from '@mantine/core';
import { IconZoomIn, IconZoomOut } from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import { Suspense, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { answer, api, requestResponse } from '../../../api/client.js';
import { lazyPart } from '../../../frame/area.js';
import { IconButton } from '../../../kit/commands.js';
import { Panel } from '../../../kit/page.js';
import { Loaded, Loading } from '../../../kit/states.js';
import classes from './diagram.module.css';
import { MARKS, type Marks } from './marks.js';

const BpmnCanvas = lazyPart(() => import('./bpmn-canvas.js'), 'BpmnCanvas');

const ZOOM_STEP = 1.25;
const MAX_STEPS = 5;

interface DiagramPanelProps {
  readonly definitionId: string;
  /** Heads it with the name of the process, which is not that of the screen. */
  readonly isCalled?: boolean;
  readonly marks?: Marks;
}

export function DiagramPanel({ definitionId: id, isCalled, marks }: DiagramPanelProps) {
  const { t } = useTranslation();
  const [steps, setSteps] = useState(0);
  const model = useQuery({
    queryKey: ['bpmn', id],
    // A version never changes.
    staleTime: 'static',
    async queryFn() {
      const [{ key, name }, file] = await Promise.all([
        answer(api.GET('/workflow/definitions/{id}', { params: { path: { id } } })),
        requestResponse('GET', `/workflow/definitions/${id}/xml`),
      ]);
      return { key, name: name ?? key, xml: await file.text() };
    },
  });
  const tools = (
    <>
      {MARKS.filter(() => marks).map((mark) => (
        <Group key={mark} gap={5} mr={4} wrap="nowrap">
          <span className={`${classes.swatch} ${classes[mark]}`} />
          <Text size="xs" c="dimmed">
            {t(`workflows.mark.${mark}`)}
          </Text>
        </Group>
      ))}
      <IconButton
        icon={IconZoomOut}
        label={t('workflows.diagram.smaller')}
        onClick={() => setSteps(Math.max(steps - 1, -MAX_STEPS))}
      />
      <IconButton
        icon={IconZoomIn}
        label={t('workflows.diagram.larger')}
        onClick={() => setSteps(Math.min(steps + 1, MAX_STEPS))}
      />
    </>
  );
  return (
    <Panel
      title={isCalled ? t('workflows.diagram.called', { name: model.data?.name ?? '' }) : t('workflows.diagram')}
      actions={tools}
      padding={0}
    >
      <Loaded query={model}>
        {({ xml, key }) => (
          <Suspense fallback={<Loading />}>
            <BpmnCanvas xml={xml} processKey={key} marks={marks} zoom={ZOOM_STEP ** steps} />
          </Suspense>
        )}
      </Loaded>
    </Panel>
  );
}
