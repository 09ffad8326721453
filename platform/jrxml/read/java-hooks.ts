import type { XmlNode } from './xml-node.js';

/** Attributes that name a Java class to run, and what happens without it. */
const HOOKS = {
  scriptletClass: 'the scriptlet is not run',
  formatFactoryClass: 'the standard number and date formats are used',
  incrementerFactoryClass: 'the standard calculation is used',
  percentageCalculatorClass: 'the standard percentage is used',
};

const DOES_NOTHING_SPECIAL = /\.(JRDefaultScriptlet|IReportScriptlet|DefaultFormatFactory)$/;

export function warnOfJavaHook(node: XmlNode, hook: keyof typeof HOOKS, attribute: string = hook): void {
  const className = node.word(attribute);
  if (className === undefined || DOES_NOTHING_SPECIAL.test(className)) return;
  node.faults.warn('unsupported', `the Java class ${className} cannot be loaded: ${HOOKS[hook]}`, node);
}
