import { useElementSize } from '@mantine/hooks';
import 'bpmn-js/dist/assets/bpmn-js.css';
import Viewer from 'bpmn-js/lib/Viewer.js';
import { useEffect, useRef, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { ErrorAlert, Loading, messageOf } from '../../../kit/states.js';
import classes from './diagram.module.css';
import type { Marks } from './marks.js';
import { withDiagram } from './with-diagram.js';

/** Around the drawing. It also keeps the bpmn.io watermark, which the viewer's licence demands, clear of any shape. */
const MARGIN = 48;
/** A wider diagram scrolls, since its text would be too small. */
const MIN_FITTED_SCALE = 0.6;

const LOOK = {
  bpmnRenderer: { defaultStrokeColor: '#5d6779', defaultLabelColor: '#171e2c' },
  textRenderer: { defaultStyle: { fontFamily: "'Inter Variable', system-ui, sans-serif" } },
};

interface BpmnCanvasProps {
  readonly xml: string;
  readonly processKey: string;
  readonly marks: Marks | undefined;
  /** 1 fits the width. */
  readonly zoom: number;
}

type Box = Record<'x' | 'y' | 'width' | 'height', number>;

/** The viewer hands out its services untyped. */
interface Canvas {
  viewbox(box: Box | false): { inner: Box };
  resized(): void;
  addMarker(id: string, className: string): void;
  removeMarker(id: string, className: string): void;
}

interface ElementRegistry {
  get(id: string): { parent?: object } | undefined;
}

interface Drawn {
  readonly viewer: Viewer;
  readonly bounds: Box;
}

/** The browser scrolls it, which works alike by touch, wheel and keyboard. */
export function BpmnCanvas({ xml, processKey, marks, zoom }: BpmnCanvasProps) {
  const { t } = useTranslation();
  const { ref: scroller, width: room } = useElementSize();
  const container = useRef<HTMLDivElement>(null);
  const [drawn, setDrawn] = useState<Drawn>();
  const [error, setError] = useState<unknown>();

  useEffect(() => {
    const viewer = new Viewer({ container: container.current!, ...LOOK });
    let isWanted = true;
    async function draw() {
      const model = await withDiagram(xml, processKey);
      if (!isWanted) return;
      await viewer.importXML(model.xml, model.diagramId);
      const measure = () => setDrawn({ viewer, bounds: viewer.get<Canvas>('canvas').viewbox(false).inner });
      // A collapsed subprocess opens as a drawing of its own.
      viewer.on('root.set', measure);
      measure();
    }
    draw().catch((cause: unknown) => isWanted && setError(cause));
    return () => {
      isWanted = false;
      viewer.destroy();
    };
  }, [xml, processKey]);

  const { width = 0, height = 0 } = drawn?.bounds ?? {};
  const scale = Math.max(Math.min((room - 2 * MARGIN) / width, 1), MIN_FITTED_SCALE) * zoom;
  const size = {
    width: Math.max(Math.floor(room), Math.floor(width * scale) + 2 * MARGIN - 1),
    height: height * scale + 2 * MARGIN,
  };

  useEffect(() => {
    if (!drawn) return;
    const { x, y, width, height } = drawn.bounds;
    const view = { width: size.width / scale, height: size.height / scale };
    const canvas = drawn.viewer.get<Canvas>('canvas');
    canvas.resized();
    canvas.viewbox({ ...view, x: x - (view.width - width) / 2, y: y - (view.height - height) / 2 });
  }, [drawn, scale, size.width, size.height]);

  useEffect(() => {
    if (!drawn || !marks) return;
    const canvas = drawn.viewer.get<Canvas>('canvas');
    const elements = drawn.viewer.get<ElementRegistry>('elementRegistry');
    const shown = [...marks].filter(([id]) => elements.get(id)?.parent);
    for (const [id, mark] of shown) canvas.addMarker(id, classes[mark]!);
    return () => shown.forEach(([id, mark]) => elements.get(id) && canvas.removeMarker(id, classes[mark]!));
  }, [drawn, marks]);

  return (
    <div ref={scroller} className={classes.scroller} role="group" aria-label={t('workflows.diagram')} tabIndex={0}>
      {error ? (
        <ErrorAlert error={t('workflows.diagram.failed', { reason: messageOf(error) })} />
      ) : (
        !drawn && <Loading />
      )}
      <div ref={container} style={size} />
    </div>
  );
}
