// The package ships types for the model, but none for its entry point.
declare module 'bpmn-moddle' {
  export interface ModdleObject {
    readonly $type: string;
    readonly $parent?: ModdleObject;
    readonly $descriptor: { readonly ns: { readonly localName: string; readonly uri?: string } };
    readonly $attrs?: Readonly<Record<string, string>>;
    readonly [property: string]: unknown;
  }

  export class BpmnModdle {
    fromXML(xml: string): Promise<{ rootElement: ModdleObject; warnings: { message: string }[] }>;
  }
}
