import type { ContainerPlan } from '../../compile/compile-container.js';
import type { Moment } from '../../compile/expression-scope.js';
import type { List } from '../../design/index.js';
import { Container } from '../../fill/bands/container.js';
import { REPORT } from '../../fill/dataset/boundary.js';
import type { FillContext } from '../../fill/fill-context.js';
import type { Task } from '../../fill/task.js';
import { limitExceeded } from '../../limits.js';
import type { PrintElement } from '../../print/page.js';
import { ListAgenda } from './list-agenda.js';

export interface ItemsPlan {
  readonly design: List;
  readonly item: ContainerPlan;
  readonly itemsPerLine: number;
}

/** What of a list lies on one page. */
export interface Piece {
  readonly elements: PrintElement[];
  width: number;
  height: number;
  hasProgressed: boolean;
  isLast: boolean;
}

const copyOf = (moment: Moment) => ({ ...moment, fields: [...moment.fields], variables: [...moment.variables] });

/** One run of a list: lays its rows out in lines of one item or more, a page at a time. */
export class Items {
  private readonly context: FillContext;
  private readonly agenda: ListAgenda;
  /** One for each place in a line. */
  private readonly containers: Container[] = [];
  /** The places in the current line whose items have something left to print. */
  private unfinished: number[] = [];
  /** The rows of a horizontal line, which is evaluated anew if it is put off. */
  private readonly lineRows: Moment[] = [];
  /** The cursor is on a row that is not yet in a line. */
  private isRowWaiting = false;
  private hasRows = false;
  private isAtEnd = false;

  /** The context has the list's dataset. */
  constructor(
    private readonly plan: ItemsPlan,
    context: FillContext,
  ) {
    this.agenda = new ListAgenda(context.agenda, context.dataset.current);
    this.context = { ...context, agenda: this.agenda };
  }

  *fill(room: number): Task<Piece> {
    const { design } = this.plan;
    const { limits } = this.context.render;
    const isContinued = this.hasRows;
    const piece: Piece = { elements: [], width: 0, height: 0, hasProgressed: false, isLast: false };
    do {
      if (this.unfinished.length > 0) {
        yield* this.resumeLine(room);
      } else {
        piece.isLast = !(yield* this.hasRow());
        if (piece.isLast || !this.mayStartLine(piece, room)) break;
        yield* this.startLine(room - piece.height);
        if ((piece.height > 0 || !isContinued) && this.putLineOff()) break;
        piece.hasProgressed = true;
      }
      this.printLine(piece);
      if (piece.elements.length > limits.elementsPerPage)
        throw limitExceeded('a page holds too many elements', 'elementsPerPage', limits, design);
    } while (this.unfinished.length === 0);
    return piece;
  }

  /** A horizontal list splits a line only if that is the first on a later page. */
  private putLineOff(): boolean {
    const line = this.unfinished.map((place) => this.containers[place]!);
    if (this.plan.design.printOrder === 'Vertical' || !line.some(({ overflows }) => overflows)) return false;
    for (const item of line) item.rewind();
    return true;
  }

  /** An item that is taller than any page has to start somewhere. */
  private mayStartLine({ height }: Piece, room: number): boolean {
    return this.plan.design.contents.height <= room - height || (height === 0 && this.context.band.hasMostRoom);
  }

  private *hasRow(): Task<boolean> {
    if (this.isRowWaiting || this.isAtEnd) return this.isRowWaiting;
    const { dataset } = this.context;
    this.isRowWaiting = yield* dataset.next();
    this.isAtEnd = !this.isRowWaiting;
    const ended = this.isAtEnd ? 0 : this.hasRows ? dataset.changedGroup() : undefined;
    for (let depth = ended ?? Infinity; depth < dataset.plan.groupKeys.length; depth++) {
      yield* this.agenda.reach(depth, this.isAtEnd ? dataset.current : dataset.previous);
    }
    if (this.isAtEnd) return false;
    const boundary = this.hasRows ? ended : REPORT;
    if (boundary !== undefined) dataset.cross(boundary);
    dataset.count();
    this.hasRows = true;
    return true;
  }

  private *startLine(room: number): Task {
    const { plan, context, containers } = this;
    for (let place = 0; place < plan.itemsPerLine && (yield* this.hasRow()); place++) {
      this.isRowWaiting = false;
      containers[place] ??= new Container(plan.item, context);
      const { current } = context.dataset;
      if (plan.design.printOrder === 'Horizontal') this.lineRows[place] = copyOf(current);
      yield* containers[place]!.evaluate(current) ?? [];
      yield* this.measure(place, room);
      this.unfinished.push(place);
    }
  }

  private *resumeLine(room: number): Task {
    for (const place of this.unfinished) {
      const item = this.containers[place]!;
      const wasPutOff = !item.overflows;
      if (wasPutOff) yield* item.evaluate(this.lineRows[place]!) ?? [];
      yield* this.measure(place, room);
    }
  }

  private measure(place: number, room: number): Task | [] {
    return this.containers[place]!.measure(this.plan.design.contents.height, room) ?? [];
  }

  private printLine(piece: Piece): void {
    const { containers, unfinished } = this;
    const { whenComplete } = this.context.band;
    const width = this.plan.design.contents.width ?? 0;
    const height = unfinished.reduce((tallest, place) => Math.max(tallest, containers[place]!.height), 0);
    const waiting = whenComplete.length;
    for (const place of unfinished) {
      const item = containers[place]!;
      item.stretchTo(height);
      item.print(piece.elements, place * width, piece.height);
      piece.width = Math.max(piece.width, (place + 1) * width);
      piece.hasProgressed ||= item.hasProgressed;
    }
    for (const action of whenComplete.splice(waiting)) whenComplete.push(this.agenda.bind(action));
    piece.height += height;
    this.unfinished = unfinished.filter((place) => containers[place]!.overflows);
  }
}
