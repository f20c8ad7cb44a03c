/* tslint:disable */
/* eslint-disable */

/** An exact number: "3", "11/32", "1/4*sqrt2", "3/4+1/8*sqrt2". */
export type Exact = string;
/** `container` is the side of a fixed container, 1 by default. */
export type Options = { container?: string };
/** `x` and `y` are the lower left corner. `refused` says why, and what was in the way. */
export type Square = { side: Exact; x: Exact; y: Exact; region?: string } | { side: Exact; refused: string };
/** `squares` is in input order, and `area` counts the placed ones. This is also the saved JSON file. */
export type Run = { format: "squarely-run"; version: 1; algorithm: string; container: Exact; area: Exact; squares: Square[] };



/** `sides` is in the notation for sides. `run` is a saved run's algorithm, its container, then side, x and y of each square. */
export type Opened = { sides: string; notes: string[]; count: number; run?: string[] };


/**
 * A density worth a line on a chart.
 */
export interface Mark {
    value: Value;
    label: string;
    kind: MarkKind;
}

/**
 * A part of the state that is worth drawing.
 */
export interface Outline {
    bounds: Bounds;
    label: string;
    kind: OutlineKind;
}

/**
 * A position for the square in hand, and what placing it there would do.
 */
export interface Aim {
    x: Value;
    y: Value;
    container: number;
    density: number;
    /**
     * Why it cannot go there, or empty.
     */
    fault: string;
    /**
     * Whether the density would fall to the adversary's target.
     */
    loses: boolean;
}

/**
 * A rectangle in floats. It is for drawing, and no rule may look at it.
 */
export interface Bounds {
    x: number;
    y: number;
    width: number;
    height: number;
}

/**
 * One of the algorithms that [`pack`] and [`Packer`] know.
 */
export interface Algorithm {
    id: string;
    name: string;
    container: Container;
    /**
     * An offline algorithm sees all sides first, so it works with `pack` but not with `Packer`.
     */
    online: boolean;
    /**
     * Fixed container: no refusal up to this share of its area. Growing: the density never falls below it.
     */
    guarantee?: Exact;
}

/**
 * The largest side of a class, and a short number just above it.
 */
export interface ClassEdge {
    at: Value;
    above: Value;
    /**
     * The name of the class that ends here.
     */
    label: string;
}

/**
 * The state after `step` squares were offered.
 */
export interface Frame {
    step: number;
    square?: SquareDetail;
    sentence: string;
    /**
     * Lines of the rule listing that were passed through; the last is the one that fired.
     */
    rules: number[];
    changes: Change[];
    outlines: Outline[];
    variables: VariableValue[];
    /**
     * Of a refusal: the place that was tried.
     */
    attempt?: Bounds;
    /**
     * Of a refusal: the index of the square in the way.
     */
    blocker?: number;
    /**
     * The space reserved for this square alone.
     */
    slot?: Bounds;
    placed: number;
    refused: number;
    area: Value;
    container: Value;
    density: Value;
    lowestDensity: Value;
    firstRefusal?: FirstRefusal;
}

/**
 * Whether an algorithm packs into a given square or lets the square grow.
 */
export type Container = "fixed" | "growing";

export interface AlgorithmDetail {
    id: string;
    name: string;
    container: Container;
    online: boolean;
    guarantee?: Exact;
    summary: string;
    promise: string;
    source: string;
    /**
     * Keep it out of a beginner's way.
     */
    advanced: boolean;
    maxSquares: number;
    marks: Mark[];
    rules: string[];
}

export interface Change {
    bounds: Bounds;
    label: string;
    kind: ChangeKind;
}

export interface Finding {
    sides: string;
    /**
     * The area at the first refusal, or the lowest density.
     */
    score: Value;
}

export interface FirstRefusal {
    step: number;
    /**
     * Counts the refused square too, and for an offline algorithm the whole sequence.
     */
    density: Value;
}

export interface GameView {
    /**
     * The side in hand, until the game is over.
     */
    next: Value | undefined;
    container: Value;
    density: Value;
    /**
     * What a finished game is judged by: the density, or against the 4/3 adversary the ratio to the best side.
     */
    score: Value;
    /**
     * Whether a finished stream was won. An adversary is never beaten.
     */
    won: boolean;
    /**
     * The number of squares in a stream, or 0.
     */
    length: number;
    remark: string;
    /**
     * The arithmetic behind the result.
     */
    working: string[];
    /**
     * The side of the dead square, or 0.
     */
    dead: number;
    /**
     * The container's side at which the square in hand loses the game, or 0.
     */
    limit: number;
    /**
     * A packing to show beside the player's, as algorithm, container and sides; or empty.
     */
    beside: string[];
}

export interface Level {
    id: string;
    algorithm: string;
    goal: "density" | "ratio" | "refusal";
    opening: string;
    squares: number;
    smallest: string;
    largest: string;
    order: "any" | "equal" | "non-increasing";
    stars: string[];
    par: string;
}

export interface Limits {
    fileBytes: number;
    squares: number;
    digits: number;
    exponent: number;
}

export interface Optimum {
    lower: Value;
    upper: Value;
    known: boolean;
    /**
     * The container's side over the optimum lies between these two.
     */
    ratioLow: number;
    ratioHigh: number;
}

export interface Preset {
    id: string;
    title: string;
    group: string;
    algorithm: string;
    sides: string;
    container?: string;
    note: string;
    /**
     * If there are any, this is also a preset for comparing `algorithm` with them.
     */
    rivals: string[];
}

export interface Region {
    name: string;
    bounds: Bounds;
    kind: RegionKind;
    fills?: Direction;
}

export interface SearchLimits {
    maxSquares: number;
    smallest: string;
    largest: string;
}

export interface SidesSummary {
    count: number;
    area: number;
    largest: Value;
    smallest: Value;
}

export interface SquareDetail {
    index: number;
    side: Value;
    sizeClass: number;
    className: string;
    x?: Value;
    y?: Value;
    region?: string;
    refused?: string;
}

export interface Value {
    approx: number;
    /**
     * Left out when it is huge or costly.
     */
    exact?: string;
}

export interface VariableValue {
    symbol: string;
    meaning: string;
    value: Value;
}

export interface Verdict {
    moves: string;
    score: Value | undefined;
    stars: number;
    left: number;
    sent: number;
}

export type ChangeKind = "opened" | "closed" | "split" | "doubled";

export type Direction = "left" | "right" | "up" | "down";

export type MarkKind = "promise" | "cited" | "ceiling";

export type OutlineKind = "free" | "open" | "bound";

export type RegionKind = "main" | "buffer" | "end";


/**
 * Chooses squares for you to place in a growing container, and wins whatever you do: `"density"` brings the
 * density to at most 3/7 + 1/1000, and `"side"` forces at least 4/3 of the best side.
 */
export class Adversary {
    free(): void;
    [Symbol.dispose](): void;
    constructor(goal: "density" | "side");
    /**
     * The side of the square to place now, or undefined when the game is over.
     */
    next(): Exact | undefined;
    /**
     * Puts that square's lower left corner here. Throws on an illegal position, and nothing changes.
     */
    place(x: string, y: string): void;
    /**
     * The squares placed so far.
     */
    run(): Run;
}

/**
 * A game after some moves. It never changes: a further move makes a new one.
 */
export class Game {
    free(): void;
    [Symbol.dispose](): void;
    aimAlong(x: string, y: string, vertical: boolean, forwards: boolean): Aim;
    aimAt(x: string, y: string): Aim;
    aimCorner(index: number): Aim;
    aimNear(x: number, y: number, reach: number): Aim;
    /**
     * 1 if this finished game is better than the other, 0 if level, -1 if worse.
     */
    compare(other: Game): number;
    constructor(id: string, rival: string, seed: number, moves: string);
    run(): Run;
    square(index: number): SquareDetail | undefined;
    view(): GameView;
}

/**
 * An online algorithm that takes squares one at a time. A call that throws changes nothing.
 */
export class Packer {
    free(): void;
    [Symbol.dispose](): void;
    constructor(algorithm: string, options?: Options);
    /**
     * Offers many squares, and says how many were placed.
     */
    pushAll(sides: Float64Array): number;
    /**
     * Offers one square. A number means its shortest decimal, so 0.1 is one tenth.
     */
    push(side: string | number): Square;
    /**
     * Everything offered so far.
     */
    run(): Run;
}

/**
 * A fixed container has side 1.
 */
export class Search {
    free(): void;
    [Symbol.dispose](): void;
    advance(milliseconds: number): void;
    /**
     * The best sequence so far, shrunk and confirmed exactly.
     */
    finding(): Finding | undefined;
    constructor(algorithm: string, seed: number, squares: number, smallest: string, largest: string, equal: boolean, non_increasing: boolean);
    /**
     * The best score so far, unconfirmed. Cheap, unlike `finding`.
     */
    readonly best: number | undefined;
    readonly tried: number;
}

/**
 * A step past the end means the end.
 */
export class Timeline {
    free(): void;
    [Symbol.dispose](): void;
    /**
     * Packs waiting squares for about this long, and says whether all are done.
     */
    advance(milliseconds: number): boolean;
    frame(step: number): Frame;
    /**
     * Six numbers a square: x, y, side, slot width, slot height, class. A refused square has NaN for x and y.
     */
    geometry(from: number, to: number): Float64Array;
    /**
     * Whether the last square has its lower left corner exactly here.
     */
    landsAt(x: string, y: string): boolean;
    constructor(algorithm: string, container?: string | null);
    /**
     * A small container in which `moon-moser` packs the whole sequence.
     */
    offlineContainer(): string | undefined;
    optimum(step: number): Optimum | undefined;
    /**
     * The frame after sending this side next, `count` times. Nothing changes.
     */
    preview(side: string, count?: number | null): Frame;
    /**
     * Reads sides and lines them up for `advance`. An offline algorithm takes one sequence only.
     */
    queue(sides: string): void;
    regions(): Region[];
    run(): Run;
    /**
     * Four numbers a point: step, density, lowest density since the last point, container side.
     */
    series(points: number): Float64Array;
    /**
     * Seven numbers a shelf: x, y, width, height, class, and the steps that opened and closed it.
     */
    shelves(): Float64Array;
    /**
     * Why this run does not meet a challenge, or nothing if it does.
     */
    shortfall(given: number, most_squares: number, size_class: number | null | undefined, target: string): string | undefined;
    sides(): string;
    square(index: number): SquareDetail;
    /**
     * Goes back to this many squares, and drops the waiting ones.
     */
    truncate(length: number): void;
    readonly length: number;
    readonly waiting: number;
}

/**
 * Every algorithm.
 */
export function algorithms(): Algorithm[];

/**
 * Whether the score of these moves is strictly better than that of the others. Any score beats none.
 */
export function beats(level: string, moves: string, others: string): boolean;

export function catalogue(): AlgorithmDetail[];

export function classEdges(algorithm: string, smallest: number, largest: number, container?: string | null): ClassEdge[];

/**
 * Reads a sequence without packing it.
 */
export function describeSides(sides: string): SidesSummary;

/**
 * Throws if there is no such level, or the moves break one of its limits.
 */
export function judgeLevel(level: string, moves: string): Verdict;

/**
 * The level at this place in the campaign, if it is that long.
 */
export function levelAt(index: number): Level | undefined;

export function limits(): Limits;

export function openFile(file: Uint8Array): Opened;

/**
 * Packs a whole sequence, such as `"0.25, 1/3, 1/8+eps x 22"`, and goes on after a refusal.
 */
export function pack(algorithm: string, sides: string, options?: Options): Run;

export function presets(): Preset[];

export function randomSides(seed: number, count: number, smallest: string, largest: string): string;

/**
 * Reads the sides in a text, CSV, TSV or JSON file, a printed list or table, or a saved run.
 * `notes` says what was skipped or assumed. Throws if the file is ambiguous or holds a bad value.
 */
export function readSides(file: Uint8Array): { sides: Exact[]; notes: string[] };

export function reorderSides(sides: string, order: "shuffle" | "increasing" | "decreasing" | "reverse", seed: number): string;

export function scaleSides(sides: string, area: string): string;

/**
 * The constraints that a search of this algorithm starts from.
 */
export function searchLimits(algorithm: string): SearchLimits;

export function sideValue(text: string): Value;

export function start(): void;

export type InitInput = RequestInfo | URL | Response | BufferSource | WebAssembly.Module;

export interface InitOutput {
    readonly memory: WebAssembly.Memory;
    readonly __wbg_adversary_free: (a: number, b: number) => void;
    readonly __wbg_game_free: (a: number, b: number) => void;
    readonly __wbg_packer_free: (a: number, b: number) => void;
    readonly __wbg_search_free: (a: number, b: number) => void;
    readonly __wbg_timeline_free: (a: number, b: number) => void;
    readonly adversary_new: (a: any) => [number, number, number];
    readonly adversary_next: (a: number) => [number, number];
    readonly adversary_place: (a: number, b: any, c: any) => [number, number];
    readonly adversary_run: (a: number) => [number, number, number];
    readonly algorithms: () => [number, number, number];
    readonly beats: (a: number, b: number, c: number, d: number, e: number, f: number) => [number, number, number];
    readonly catalogue: () => [number, number, number];
    readonly classEdges: (a: number, b: number, c: number, d: number, e: number, f: number) => [number, number, number];
    readonly describeSides: (a: number, b: number) => [number, number, number];
    readonly game_aimAlong: (a: number, b: number, c: number, d: number, e: number, f: number, g: number) => [number, number, number];
    readonly game_aimAt: (a: number, b: number, c: number, d: number, e: number) => [number, number, number];
    readonly game_aimCorner: (a: number, b: number) => [number, number, number];
    readonly game_aimNear: (a: number, b: number, c: number, d: number) => [number, number, number];
    readonly game_compare: (a: number, b: number) => number;
    readonly game_new: (a: number, b: number, c: number, d: number, e: number, f: number, g: number) => [number, number, number];
    readonly game_run: (a: number) => [number, number, number];
    readonly game_square: (a: number, b: number) => [number, number, number];
    readonly game_view: (a: number) => [number, number, number];
    readonly judgeLevel: (a: number, b: number, c: number, d: number) => [number, number, number];
    readonly levelAt: (a: number) => [number, number, number];
    readonly limits: () => [number, number, number];
    readonly openFile: (a: any) => [number, number, number];
    readonly pack: (a: any, b: any, c: number) => [number, number, number];
    readonly packer_new: (a: any, b: number) => [number, number, number];
    readonly packer_push: (a: number, b: any) => [number, number, number];
    readonly packer_pushAll: (a: number, b: any) => [number, number, number];
    readonly packer_run: (a: number) => [number, number, number];
    readonly presets: () => [number, number, number];
    readonly randomSides: (a: number, b: number, c: number, d: number, e: number, f: number) => [number, number, number, number];
    readonly readSides: (a: any) => [number, number, number];
    readonly reorderSides: (a: number, b: number, c: number, d: number, e: number) => [number, number, number, number];
    readonly scaleSides: (a: number, b: number, c: number, d: number) => [number, number, number, number];
    readonly searchLimits: (a: number, b: number) => [number, number, number];
    readonly search_advance: (a: number, b: number) => void;
    readonly search_best: (a: number) => [number, number];
    readonly search_finding: (a: number) => [number, number, number];
    readonly search_new: (a: number, b: number, c: number, d: number, e: number, f: number, g: number, h: number, i: number, j: number) => [number, number, number];
    readonly search_tried: (a: number) => number;
    readonly sideValue: (a: number, b: number) => [number, number, number];
    readonly start: () => void;
    readonly timeline_advance: (a: number, b: number) => [number, number, number];
    readonly timeline_frame: (a: number, b: number) => [number, number, number];
    readonly timeline_geometry: (a: number, b: number, c: number) => any;
    readonly timeline_landsAt: (a: number, b: number, c: number, d: number, e: number) => [number, number, number];
    readonly timeline_length: (a: number) => number;
    readonly timeline_new: (a: number, b: number, c: number, d: number) => [number, number, number];
    readonly timeline_offlineContainer: (a: number) => [number, number];
    readonly timeline_optimum: (a: number, b: number) => [number, number, number];
    readonly timeline_preview: (a: number, b: number, c: number, d: number) => [number, number, number];
    readonly timeline_queue: (a: number, b: number, c: number) => [number, number];
    readonly timeline_regions: (a: number) => [number, number, number];
    readonly timeline_run: (a: number) => [number, number, number];
    readonly timeline_series: (a: number, b: number) => [number, number];
    readonly timeline_shelves: (a: number) => [number, number];
    readonly timeline_shortfall: (a: number, b: number, c: number, d: number, e: number, f: number) => [number, number, number, number];
    readonly timeline_sides: (a: number) => [number, number];
    readonly timeline_square: (a: number, b: number) => [number, number, number];
    readonly timeline_truncate: (a: number, b: number) => void;
    readonly timeline_waiting: (a: number) => number;
    readonly __wbindgen_malloc: (a: number, b: number) => number;
    readonly __wbindgen_realloc: (a: number, b: number, c: number, d: number) => number;
    readonly __wbindgen_free: (a: number, b: number, c: number) => void;
    readonly __wbindgen_exn_store: (a: number) => void;
    readonly __externref_table_alloc: () => number;
    readonly __wbindgen_externrefs: WebAssembly.Table;
    readonly __externref_table_dealloc: (a: number) => void;
    readonly __wbindgen_start: () => void;
}

export type SyncInitInput = BufferSource | WebAssembly.Module;

/**
 * Instantiates the given `module`, which can either be bytes or
 * a precompiled `WebAssembly.Module`.
 *
 * @param {{ module: SyncInitInput }} module - Passing `SyncInitInput` directly is deprecated.
 *
 * @returns {InitOutput}
 */
export function initSync(module: { module: SyncInitInput } | SyncInitInput): InitOutput;

/**
 * If `module_or_path` is {RequestInfo} or {URL}, makes a request and
 * for everything else, calls `WebAssembly.instantiate` directly.
 *
 * @param {{ module_or_path: InitInput | Promise<InitInput> }} module_or_path - Passing `InitInput` directly is deprecated.
 *
 * @returns {Promise<InitOutput>}
 */
export default function __wbg_init (module_or_path?: { module_or_path: InitInput | Promise<InitInput> } | InitInput | Promise<InitInput>): Promise<InitOutput>;
