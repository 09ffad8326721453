export { guardFormula, unguardFormula } from '../jrxml/export/sheet/formula-guard.js';
