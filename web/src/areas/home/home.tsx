import { useTranslation } from 'react-i18next';
import { useCan } from '../../account/account.js';
import { lazyPart } from '../../frame/area.js';
import { Page } from '../../kit/page.js';
import { Loading } from '../../kit/states.js';
import { useFirstRun } from '../first-run/use-first-run.js';
import { OpenTasks } from '../workflows/open-tasks.js';
import { WORK } from '../workflows/permissions.js';
import { ReceivablesChart, SalesChart, StockChart } from './charts.js';
import { AgeingFigure, ProfitFigure, SalesFigure, StockFigure } from './figures.js';
import classes from './home.module.css';

const Welcome = lazyPart(() => import('../first-run/welcome.js'), 'Welcome');
const StartPage = lazyPart(() => import('../../frame/start-page.js'), 'StartPage');

export function Home() {
  const { t } = useTranslation();
  const can = useCan();
  const isFirstRun = useFirstRun();
  if (isFirstRun === undefined) return <Loading />;
  if (isFirstRun) return <Welcome />;

  const seesInvoices = can('finance.invoice.read');
  const seesStatements = can('finance.statement.read');
  const seesStock = can('inventory.stock.read');
  const seesFigures = seesInvoices || seesStatements || seesStock;
  if (!seesFigures && !can(WORK)) return <StartPage />;
  return (
    <Page title={t('menu.home')}>
      <div className={classes.figures}>
        {seesInvoices && <SalesFigure />}
        {seesStatements && <ProfitFigure />}
        {seesInvoices && <AgeingFigure side="RECEIVABLES" />}
        {seesInvoices && <AgeingFigure side="PAYABLES" />}
        {seesStock && <StockFigure />}
      </div>
      <div className={classes.tiles}>
        {seesInvoices && <SalesChart />}
        {seesInvoices && <ReceivablesChart />}
        {seesStock && <StockChart />}
        <OpenTasks />
      </div>
    </Page>
  );
}
