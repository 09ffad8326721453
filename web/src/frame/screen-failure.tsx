import { useTranslation } from 'react-i18next';
import { useRouteError } from 'react-router';
import { Page, Panel } from '../kit/page.js';
import { Failure } from '../kit/states.js';

/** The error boundary. Loading anew also mends a script that an upgrade of the server has replaced. */
export function ScreenFailure() {
  const { t } = useTranslation();
  return (
    <Page title={t('error.screen')}>
      <Panel>
        <Failure error={useRouteError()} onRetry={() => location.reload()} />
      </Panel>
    </Page>
  );
}
