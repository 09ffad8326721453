import { useTranslation } from 'react-i18next';
import { download, openPdf } from '../../../api/download.js';
import { FormDialog } from '../../../kit/form/form-dialog.js';
import type { Operation } from '../../../metadata/operations.js';
import { formatSchema } from '../formats.js';

interface DocumentDialogProps {
  readonly title: string;
  readonly url: string;
  /** What the route takes. Only that is asked for. */
  readonly query: Operation['query'];
  readonly onClose: () => void;
}

type Options = Partial<Record<'format' | 'locale' | 'paper', string>>;

export function DocumentDialog({ title, url, query, onClose }: DocumentDialogProps) {
  const { t } = useTranslation();
  const description = t('reports.print.usual');
  const properties = {
    format: query.format ? formatSchema() : { ...formatSchema(), readOnly: true },
    ...(query.language && { locale: { type: 'string', description } }),
    ...(query.paper && { paper: { ...query.paper, title: t('reports.print.paper'), description } }),
  };
  return (
    <FormDialog<Options>
      title={title}
      size="sm"
      schema={{ type: 'object', properties, required: ['format'] }}
      action={t('reports.print.get')}
      onSubmit={({ format, locale, paper }) =>
        (format === 'pdf' ? openPdf : download)(url, { query: { format, language: locale, paper } })
      }
      onClose={onClose}
    />
  );
}
