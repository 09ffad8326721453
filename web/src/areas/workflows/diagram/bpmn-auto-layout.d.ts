declare module 'bpmn-auto-layout' {
  /** The model with a diagram of its first process. */
  export function layoutProcess(xml: string): Promise<string>;
}
