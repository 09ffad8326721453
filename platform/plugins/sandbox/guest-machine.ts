import { readFileSync } from 'node:fs';
import path from 'node:path';
import {
  newQuickJSWASMModuleFromVariant,
  newVariant,
  RELEASE_SYNC,
  Scope,
  type QuickJSContext,
  type QuickJSHandle,
} from 'quickjs-emscripten';
import type { NativeName } from '../guest/natives.js';
import { API_MODULE, NATIVES_GLOBAL } from '../guest/protocol.js';
import type { Wire } from '../guest/wire.js';
import type { WorkerSetup } from './worker-link.js';

export type Natives = Readonly<Record<NativeName, (wire: Wire) => Wire | undefined>>;

// Without this limit, deep recursion overflows the thread's stack instead of throwing in the guest.
const STACK_BYTES = 512 * 1024;

const PROJECT_ROOT = new URL('../../../', import.meta.url);
const RUNTIME = 'runtime:/';
const GUEST_ENTRY = `${RUNTIME}platform/plugins/guest/main.js`;

/** One QuickJS with the guest's runtime loaded. It is never disposed: it ends with its thread. */
export class GuestMachine {
  private readonly entry: QuickJSHandle;

  private constructor(
    private readonly vm: QuickJSContext,
    setup: WorkerSetup,
    natives: Natives,
  ) {
    this.expose(natives);
    vm.runtime.setModuleLoader(readRuntimeModule, resolveRuntimeModule);
    this.entry = vm.unwrapResult(vm.evalCode(readRuntimeModule(GUEST_ENTRY), GUEST_ENTRY, { type: 'module' }));

    // From here on no file is read: there are only the plug-in's module and the API, which is loaded already.
    vm.runtime.setModuleLoader(
      (name) => (name === setup.main ? setup.source : { error: new Error(`Only '${API_MODULE}' can be imported.`) }),
      (_importer, name) => {
        if (name === API_MODULE) return `${RUNTIME}api/v1/index.js`;
        return name === setup.main ? name : `refused:${name}`;
      },
    );
  }

  static async create(setup: WorkerSetup, memory: WebAssembly.Memory, natives: Natives, mustStop: () => boolean) {
    const options = { wasmModule: setup.engine, wasmMemory: memory };
    const engine = await newQuickJSWASMModuleFromVariant(newVariant(RELEASE_SYNC, options));
    const runtime = engine.newRuntime({ maxStackSizeBytes: STACK_BYTES, interruptHandler: mustStop });
    return new GuestMachine(runtime.newContext(), setup, natives);
  }

  /** Runs the guest until it has to wait. Returns the milliseconds to its next timer, if it has one. */
  runTurn(message: Wire): number | undefined {
    const { vm } = this;
    return Scope.withScope((scope) => {
      const args = this.toHandles(message).map(scope.manage);
      scope.manage(vm.unwrapResult(vm.callMethod(this.entry, 'receive', args)));
      vm.unwrapResult(vm.runtime.executePendingJobs());
      const delay = scope.manage(vm.unwrapResult(vm.callMethod(this.entry, 'endTurn')));
      return vm.typeof(delay) === 'number' ? vm.getNumber(delay) : undefined;
    });
  }

  private expose(natives: Natives): void {
    const { vm } = this;
    const table = vm.newObject();
    for (const [name, native] of Object.entries(natives)) {
      const implementation = (json: QuickJSHandle, ...buffers: QuickJSHandle[]) => {
        const reply = native({ json: vm.getString(json), buffers: buffers.map((buffer) => this.copyOut(buffer)) });
        return reply && this.toArray(this.toHandles(reply));
      };
      vm.setProp(table, name, vm.newFunction(name, implementation));
    }
    vm.setProp(vm.global, NATIVES_GLOBAL, table);
  }

  private copyOut(buffer: QuickJSHandle): ArrayBuffer {
    return this.vm.getArrayBuffer(buffer).consume(({ value }) => value.slice().buffer);
  }

  private toHandles({ json, buffers }: Wire): QuickJSHandle[] {
    return [this.vm.newString(json), ...buffers.map((buffer) => this.vm.newArrayBuffer(buffer))];
  }

  private toArray(items: QuickJSHandle[]): QuickJSHandle {
    const array = this.vm.newArray();
    items.forEach((item, index) => item.consume((handle) => this.vm.setProp(array, index, handle)));
    return array;
  }
}

function readRuntimeModule(name: string): string {
  return readFileSync(new URL(name.slice(RUNTIME.length), PROJECT_ROOT), 'utf8');
}

function resolveRuntimeModule(importer: string, name: string): string {
  return path.posix.join(path.posix.dirname(importer), name);
}
