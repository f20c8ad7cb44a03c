/* tslint:disable */
/* eslint-disable */

/**
 * Choices for a file that can be read in more than one way. A sheet, an instance or a column is picked by its name,
 * or by its position counted from 1. `column` holds the sides, and `counts: 0` says that no column holds counts.
 */
export type ReadOptions = {
    format?: "list" | "column" | "table" | "transposed" | "counted" | "tiling" | "instance-rows" | "named" | "brackets";
    sheet?: number | string;
    instance?: number | string;
    column?: number | string;
    counts?: number | string;
};



/** An exact number: "3", "11/32", "1/4*sqrt2", "3/4+1/8*sqrt2". */
export type Exact = string;
/** `container` is the side of a fixed container, 1 by default. */
export type Options = { container?: string };
/** `x` and `y` are the lower left corner. `refused` says why, and what was in the way. */
export type Square = { side: Exact; x: Exact; y: Exact; region?: string } | { side: Exact; refused: string };
/** `squares` is in input order, and `area` counts the placed ones. This is also the saved JSON file. */
export type Run = { format: "squarely-run"; version: 1; algorithm: string; container: Exact; area: Exact; squares: Square[] };



/** Code under test. `begin` and `offer` throw a `Failure` if the code fails. */
export interface Contestant {
    begin(fresh: boolean): void;
    /** Says whether the square was placed, with its lower left corner at `x` and `y`. */
    offer(side: number): boolean;
    readonly x: number;
    readonly y: number;
    readonly work: number;
}


/**
 * A density worth a line on a chart.
 */
export interface Mark {
    value: Value;
    label: string;
    kind: MarkKind;
}

/**
 * A fixed container is taken to have side 1. A *tile* is 1/64 of it, like a field of a chessboard.
 */
export type Measure = "squares" | "refused" | "last" | "class" | "side" | "full" | "sent" | "refusal" | "shelfFull" | "bare" | "outside" | "columnFull" | "debt" | "credit" | "debtOverCredit" | "wantedCredit" | "tileArea" | "tiles" | "bottomTiles" | "upperTiles" | "squaresInBricks" | "bricksInLargest" | "largestInSquare" | "product" | "cells" | "fifthInCoins";

/**
 * A free position in which a square rests against something on the left and below.
 */
export interface Spot {
    bounds: Bounds;
    /**
     * As a move.
     */
    position: string;
    density: number;
    loses: boolean;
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
 * A place that the step considered.
 */
export interface Candidate {
    bounds: Bounds;
    /**
     * What the place was judged by, in a few characters.
     */
    label: string;
    chosen: boolean;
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
     * Why it cannot go there.
     */
    fault: string | undefined;
    /**
     * Whether the density would fall to the adversary's target.
     */
    loses: boolean;
}

/**
 * A problem, with the limits that it has or that its hand implies.
 */
export interface Level {
    /**
     * What the other functions take as the `problem`.
     */
    id: string;
    file: ProblemFile;
    algorithm: string;
    goal: Score;
    opening: string;
    squares: number;
    smallest: string;
    largest: string;
    order: Order;
    stars: string[];
    /**
     * The smallest first. Empty unless the problem has a hand.
     */
    hand: Value[];
}

/**
 * A quantity that must stay at or above a limit.
 */
export interface Meter {
    name: string;
    value: number;
    limitName: string;
    limit: number;
    /**
     * The end of its scale.
     */
    most: number;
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
 * All of this is for a suggestion on the page and decides no packing, so it is worked out in floats.
 */
export interface Overflow {
    /**
     * What is too large.
     */
    cause: OverflowCause;
    /**
     * The largest side or the total area, according to the cause.
     */
    needed: number;
    /**
     * The container's side or its area, likewise.
     */
    available: number;
    /**
     * The side of a container in which the squares are within the algorithm's promise.
     */
    largerContainer: string;
    /**
     * A total area that is within the promise in the present container.
     */
    smallerArea: string;
}

/**
 * All that the public [`Algorithm`] says, and what else the page shows.
 */
export interface AlgorithmDetail extends Algorithm {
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

/**
 * Equal cells from the origin on, of which some are spent: no later square gets a new place in them.
 */
export interface Grid {
    cellWidth: number;
    cellHeight: number;
    /**
     * The board is this many columns by so many rows. Spent cells may lie beyond it.
     */
    columns: number;
    rows: number;
    /**
     * For each column from the left, how many cells are spent from the bottom up.
     */
    spent: number[];
}

/**
 * How a file was read. It has either `opened` or `problem`.
 */
export interface Inspected {
    opened?: Opened;
    problem?: string;
    /**
     * The id of the format that was recognised or chosen, or empty.
     */
    format: string;
    /**
     * The id and title of each format that makes sense of the file. Empty once anything but a sheet is chosen.
     */
    formats: [string, string][];
    menus: FileMenu[];
    excerpt: ExcerptLine[];
}

/**
 * How a side must relate to the one sent before it.
 */
export type Order = "any" | "equal" | "non-increasing";

/**
 * In the order in which they are offered. The answer all but gives the game away.
 */
export interface Hints {
    nudge?: string | undefined;
    clue?: string | undefined;
    answer?: string | undefined;
}

/**
 * It has either a failure or a score.
 */
export interface Verdict {
    failure?: Failure;
    score?: Exact;
    /**
     * The sequence that ends in the failure, or that sets the score.
     */
    steps: Step[];
    trials: TrialScore[];
    /**
     * The share of the search that the player got through before its work ran out.
     */
    tested: number;
    /**
     * Whether that is enough for the score to count towards a goal.
     */
    counts: boolean;
    sequences: number;
}

/**
 * Its numbers are as they were written. A refused square has no x and y.
 */
export interface SavedSquare {
    side: string;
    x?: string;
    y?: string;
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
 * One point of a chart, which stands for all steps since the point before.
 */
export interface SeriesPoint {
    step: number;
    density: number;
    /**
     * The lowest density of the steps that the point stands for.
     */
    lowestDensity: number;
    container: number;
}

/**
 * One square of a sequence, and what the packer did with it.
 */
export interface Step {
    side: number;
    /**
     * The lower left corner. Left out if the square was refused, or if the code gave no position.
     */
    at?: [number, number];
    /**
     * The container's side after this step. An illegal square does not count.
     */
    container: number;
    /**
     * The area of the legal squares so far, as a share of the container.
     */
    filled: number;
}

/**
 * Space that is set aside for some squares, and the share of it that they fill.
 */
export interface Reserve {
    bounds: Bounds;
    full: number;
}

/**
 * The fields of [`Challenge`], with the target as text.
 */
export interface BuildTask {
    given: number;
    mostSquares: number;
    sizeClass?: number;
    target: string;
}

/**
 * The game is lost once the container is this large, and so this empty.
 */
export interface LosingLine {
    /**
     * Counts the square in hand as placed.
     */
    side: number;
    density: number;
}

/**
 * The largest empty square in the container just before the deciding square came.
 */
export interface Gap {
    bounds: Bounds;
    /**
     * Whether the deciding square would have gone in.
     */
    wideEnough: boolean;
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
 * The lowest score in one trial. There is none if a fixed container took every square.
 */
export interface TrialScore {
    trial: Trial;
    score?: number;
}

/**
 * The packing at the moment that sets the score. A part is missing if the packing has nothing of its kind.
 */
export interface Review {
    /**
     * The number of squares by that moment, with the opening. The last of them is the deciding square.
     */
    step: number;
    /**
     * The index of the first square that reaches farthest from the corner.
     */
    farthest: number | undefined;
    /**
     * The index of the player's smallest square, if it has at most a quarter of the deciding square's side.
     */
    pebble: number | undefined;
    /**
     * Of the bricks and blocks that hold one square each, the one with the most empty area.
     */
    slot: Reserve | undefined;
    /**
     * Likewise of the shelves.
     */
    shelf: Reserve | undefined;
    /**
     * The brick in the corner that the deciding square would have had, but for a smaller first square.
     */
    spoilt: Bounds | undefined;
    /**
     * The largest brick that is still free.
     */
    freeBrick: Bounds | undefined;
    /**
     * The strip that a growing container includes only because it must be square.
     */
    margin: Bounds | undefined;
    gap: Gap | undefined;
}

/**
 * The parts of a [`Review`](super::Review).
 */
export type FindingKind = "brick" | "block" | "shelf" | "spoilt" | "pebble" | "margin" | "freeBrick" | "farthest" | "gap";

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
    reasoning?: Reasoning;
    /**
     * Of a refusal: the place that was tried.
     */
    attempt?: Bounds;
    /**
     * Of a refusal: the index of the square in the way.
     */
    blocker?: number;
    /**
     * Of a refusal with no square in the way: the space that was too small, unless that is the container.
     */
    room?: Bounds;
    /**
     * Of a refusal: the column that the square would have opened, if that is wider than the square.
     */
    needed?: Bounds;
    /**
     * The space reserved for this square alone.
     */
    slot?: Bounds;
    placed: number;
    refused: number;
    area: Value;
    container: Value;
    density: Value;
    /**
     * Left out until a square is placed.
     */
    lowestDensity?: Value;
    firstRefusal?: FirstRefusal;
}

/**
 * What is needed to pack a stream as the rival has so far.
 */
export interface Rival {
    algorithm: string;
    container: string;
    sides: string[];
}

/**
 * What the page draws and offers.
 */
export interface Shows {
    /**
     * What the picture of a won game points at.
     */
    findings?: FindingKind[];
    /**
     * Drawn beside a finished game: `hindsight`, or what the packer with this id makes of the same squares.
     */
    beside?: string | undefined;
    /**
     * What the control first holds. With a factor, it takes a pattern.
     */
    draft?: Draft | undefined;
    /**
     * What shows before a square is sent, even without a hint.
     */
    sees?: Sight | undefined;
    /**
     * Charts how full the container was after each square.
     */
    swings?: boolean;
    /**
     * Offers to send the moves so far again and again.
     */
    repeats?: boolean;
}

/**
 * What the search finds within the limits, from this seed in this many tries.
 */
export interface Par {
    moves: string;
    seed: number;
    tries: number;
}

/**
 * Whether an algorithm packs into a given square or lets the square grow.
 */
export type Container = "fixed" | "growing";

export interface BestPlay {
    moves: string;
    game: Judgement;
    /**
     * These three are there if every order of a hand was tried. `winning` counts those that earn every star.
     */
    orders: number | undefined;
    winning: number | undefined;
    kindest: string | undefined;
}

export interface Branch {
    /**
     * As in `GameView::choices`.
     */
    choices: string;
    moves: string[];
    density: number;
}

export interface BrickProof {
    /**
     * The square that made the largest brick double last, and its own brick.
     */
    opener: number;
    brick: Bounds;
    /**
     * The half of that brick which the square does not fit.
     */
    half: Bounds;
    /**
     * The free bricks in the older half of the largest brick, each with a place for it in `brick`.
     */
    gaps: [Bounds, Bounds][];
    largest: Bounds;
}

export interface Change {
    bounds: Bounds;
    label: string;
    kind: ChangeKind;
}

export interface Condition {
    measure: Measure;
    relation: Relation;
    bound: string;
}

export interface CornerChoice {
    before: Stairs;
    /**
     * The area packed so far, in the whole units of the prices.
     */
    bank: number;
    corners: CornerOutcome[];
}

export interface CornerOutcome {
    price: number;
    affordable: boolean;
    /**
     * What the table asks of the staircase that results, and the least that the square itself adds to the bank.
     */
    need: number;
    gain: number;
    /**
     * No other corner leaves the container fuller after the adversary's answer.
     */
    best: boolean;
    /**
     * The board after the move, and after each square of that answer.
     */
    boards: Stairs[];
}

export interface Draft {
    side?: string;
    count?: string;
    factor?: string;
}

export interface Ending {
    /**
     * The density, or against the 4/3 adversary the ratio to the best side.
     */
    score: Value;
    /**
     * Whether a stream's rival was beaten. An adversary never is.
     */
    won: boolean;
    /**
     * From 0 to 3. Against an adversary, 3 means that nobody lasts longer or stays smaller.
     */
    stars: number;
    cause: Cause;
}

export interface ExcerptLine {
    number: number;
    /**
     * The pieces are the cells of a table's row. Otherwise they are the line's text, end to end.
     */
    cells: boolean;
    pieces: ExcerptPiece[];
}

export interface ExcerptPiece {
    text: string;
    /**
     * Left out for a piece that was skipped.
     */
    meaning?: Meaning;
}

export interface Failure {
    kind: FaultKind;
    /**
     * Whole sentences, which name the line too if it is known.
     */
    message: string;
    /**
     * The line of the source, from 1.
     */
    line?: number;
    /**
     * For an overlap, the index of the square that was hit.
     */
    hit?: number;
}

export interface FileMenu {
    option: "sheet" | "instance" | "column" | "counts";
    entries: string[];
    /**
     * Counted from 1. For counts, 0 means none.
     */
    chosen?: number;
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
     * The most squares that this game can have.
     */
    length: number;
    /**
     * The answer to the last move, if there is anything to say.
     */
    remark: string | undefined;
    /**
     * The side of a square at the origin that has room for this move. It changes as seldom as it can.
     */
    room: number;
    /**
     * Where the square in hand can rest, safe spots first.
     */
    spots: Spot[];
    /**
     * Against the 3/7 adversary.
     */
    line: LosingLine | undefined;
    /**
     * The side of the square at the origin whose gaps no later square can use.
     */
    deadSide: number | undefined;
    /**
     * The 3/7 adversary's arithmetic, a line a round.
     */
    working: string[];
    /**
     * For each of its double squares so far, `c` if that went in the centre and `w` if along a wall.
     */
    choices: string;
    /**
     * Whether the square in hand is such a square.
     */
    fork: boolean;
    /**
     * In a stream.
     */
    rival: Rival | undefined;
    ending: Ending | undefined;
}

export interface Hindsight {
    container: Value;
    /**
     * In the order of their arrival.
     */
    squares: Bounds[];
}

export interface Judgement {
    moves: string;
    score: Value | undefined;
    stars: number;
    left: number;
    sent: number;
}

export interface LedgerView {
    missing: Bounds[];
    paying: Bounds[];
}

export interface Limits {
    fileBytes: number;
    squares: number;
    digits: number;
    exponent: number;
}

export interface Limits {
    squares: number;
    smallest: string;
    largest: string;
    order?: Order;
}

export interface Measured {
    value?: Value;
    provedLeast?: Value;
}

export interface Opened {
    /**
     * In the notation for sides.
     */
    sides: string;
    count: number;
    notes: string[];
    /**
     * The side of the container that the file states.
     */
    container?: string;
    /**
     * Only if the file is a saved run.
     */
    run?: OpenedRun;
}

export interface OpenedRun {
    /**
     * An algorithm's id, or the name of a game played by hand.
     */
    algorithm: string;
    /**
     * Why `algorithm` is not the one that the file names, if it is not.
     */
    renamed?: string;
    /**
     * The side to choose for the container. Left out if that is 1, as usual, or if it cannot be chosen.
     */
    container?: string;
    /**
     * Empty for a run that is too long to be a game.
     */
    squares: SavedSquare[];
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

export interface ProblemFile {
    format: string;
    version: number;
    title: string;
    /**
     * What the player is to do.
     */
    text?: string;
    /**
     * The heading under which a list shows it.
     */
    chapter: string | undefined;
    algorithm: string;
    container: string | undefined;
    opening?: string;
    /**
     * A problem has either a hand or limits.
     */
    hand: string | undefined;
    limits: Limits | undefined;
    score: Score;
    /**
     * The scores that earn one star, and perhaps two and three. One star wins.
     */
    stars: string[];
    /**
     * The game that the hints lead to, which must earn every star.
     */
    solution: string | undefined;
    par: Par | undefined;
    hints?: Hints;
    words?: Words;
    shows?: Shows;
}

export interface ProofProgress {
    /**
     * How many staircases have passed, and of how many. The proof holds when the two are equal.
     */
    checked: number;
    staircases: number;
    classes: number;
    /**
     * Which condition failed, and where. The check goes no further.
     */
    fault?: string;
}

export interface Reasoning {
    /**
     * The grid after the step.
     */
    grid: Grid;
    /**
     * The grids that the step passed through on its way there, oldest first.
     */
    earlier: Grid[];
    candidates: Candidate[];
    meter?: Meter;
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

export interface SearchRequest {
    algorithm: string;
    seed: number;
    maxSquares: number;
    smallest: string;
    largest: string;
    equal: boolean;
    nonIncreasing: boolean;
}

export interface SidesSummary {
    count: number;
    area: number;
    /**
     * Both are left out of an empty sequence.
     */
    largest?: Value;
    smallest?: Value;
}

export interface SliderStop {
    side: string;
    approx: number;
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

export interface Stairs {
    squares: Bounds[];
    /**
     * The spent cells.
     */
    cells: Bounds[];
    /**
     * The same, once they have merged in pairs.
     */
    merged: Bounds[];
    container: number;
    density: number;
}

export interface Status {
    stage: Stage;
    /**
     * The share of the gauntlet that is done.
     */
    done: number;
    /**
     * The lowest score so far.
     */
    score?: number;
    /**
     * First an ordinary sequence, and later the worst so far.
     */
    picture?: Step[];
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

export interface Words {
    /**
     * One line on what is new here.
     */
    news?: string | undefined;
    /**
     * Said of any game without a star: what the packer got away with, and which way to think.
     */
    missed?: string | undefined;
    /**
     * Said of a game with one star, where that game holds the surprise.
     */
    firstStar?: string | undefined;
    /**
     * Said of a game that lacks a star: which way the next one lies.
     */
    closer?: string | undefined;
    /**
     * Why the idea works.
     */
    account?: string | undefined;
    /**
     * Said of any win: what the game has to do with the world.
     */
    moral?: string | undefined;
}

export type Cause = { kind: "slipped"; safe: Spot } | { kind: "trapped"; others: Spot[] } | { kind: "outguessed"; side: number; squares: Bounds[]; centre: Bounds | undefined } | { kind: "exhausted"; unbeaten: string | undefined };

export type ChangeKind = "opened" | "closed" | "split" | "doubled";

export type Direction = "left" | "right" | "up" | "down";

export type FaultKind = "syntax" | "exception" | "contract" | "answer" | "overlap" | "escape" | "refusal" | "unsteady" | "time" | "memory";

export type MarkKind = "promise" | "cited" | "rival" | "ceiling";

export type Meaning = "side" | "count" | "container" | "number";

export type Needs = "rising" | "settled" | "runningAway";

export type OutlineKind = "free" | "open" | "bound";

export type OverflowCause = "side" | "area";

export type RegionKind = "main" | "buffer" | "end";

export type Relation = "<" | "<=" | "=" | ">=" | ">";

export type Reordering = "shuffle" | "increasing" | "decreasing" | "reverse";

export type Score = "side" | "ratio" | "density" | "refusal";

export type Sight = "place" | "score";

export type Stage = "opening" | "search" | "shortening";

export type Trial = "random" | "adversary-half" | "adversary-density" | "adversary-side" | "campaign" | "search";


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

export class Coverage {
    free(): void;
    [Symbol.dispose](): void;
    /**
     * Adds squares, laid out as `Timeline.geometry` gives them, or with a `sign` of −1 takes them back.
     */
    add(squares: Float64Array | number[], sign: number): void;
    clear(): void;
    /**
     * The image is a view of wasm's memory, not a copy, so it must be used before the next call of the core.
     */
    develop(period: number, weight: number, colour: Float32Array | number[]): ImageData;
    /**
     * Both are at least 1.
     */
    constructor(width: number, height: number);
    /**
     * Says how the world lies on the image. `ramp` holds red, green and blue for each colour.
     */
    project(origin_x: number, origin_y: number, unit: number, ratio: number, limit: number, ramp: Float32Array | number[]): void;
    /**
     * Chooses the pixels that `clear` and `add` work on.
     */
    select(left: number, top: number, right: number, bottom: number): void;
    shift(right: number, down: number): void;
}

/**
 * A game after some moves. It never changes: a further move makes a new one.
 */
export class Game {
    free(): void;
    [Symbol.dispose](): void;
    aimAlong(x: string, y: string, vertical: boolean, forwards: boolean): Aim;
    aimAt(x: string, y: string): Aim;
    aimNear(x: number, y: number, reach: number): Aim;
    aimSpot(index: number): Aim;
    /**
     * 1 if this finished game is better than the other, 0 if level, -1 if worse.
     */
    compare(other: Game): number;
    constructor(id: string, rival: string, seed: number, moves: string);
    run(): Run;
    square(index: number): SquareDetail | undefined;
    view(): GameView;
}

export class Gauntlet {
    private constructor();
    free(): void;
    [Symbol.dispose](): void;
    /**
     * Plays for about this long, and gives the verdict once there is one. The slices do not affect it.
     */
    advance(milliseconds: number): Verdict | undefined;
    /**
     * The side of the fixed container.
     */
    static containerSide(): number;
    /**
     * The algorithm must be online.
     */
    static forAlgorithm(algorithm: string, seed: number): Gauntlet;
    static forCode(code: Contestant, growing: boolean, seed: number): Gauntlet;
    /**
     * Whether the verdict earns a goal with this target, such as "1/4".
     */
    reaches(target: string): boolean;
    /**
     * The verdict's sequence, if it is that of code.
     */
    run(): Run | undefined;
    status(): Status;
}

/**
 * An online algorithm that takes squares one at a time. A call that throws changes nothing.
 */
export class Packer {
    free(): void;
    [Symbol.dispose](): void;
    constructor(algorithm: string, options?: Options);
    /**
     * x, y, x, y, …: the lower left corner of each square offered so far, or NaN, NaN for a refused one.
     * These are floats, and far quicker to get than `run()`.
     */
    positions(): Float64Array;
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

export class ProofCheck {
    free(): void;
    [Symbol.dispose](): void;
    /**
     * Checks staircases for about this long.
     */
    advance(milliseconds: number): ProofProgress;
    /**
     * To show that the check can fail, `lowered` picks an entry of `need` to lower by one in a copy of the table.
     */
    constructor(lowered?: number | null);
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
    constructor(request: SearchRequest);
    /**
     * The best score so far, unconfirmed. Cheap, unlike `finding`.
     */
    readonly best: number | undefined;
    readonly tried: number;
}

/**
 * Reads a text of sides in slices of time, for `Timeline.queueRead`.
 */
export class SidesReading {
    free(): void;
    [Symbol.dispose](): void;
    /**
     * Reads for about this long, and says whether the text has ended.
     */
    advance(milliseconds: number): boolean;
    constructor(sides: string);
    /**
     * From 0 to 1.
     */
    readonly progress: number;
}

/**
 * Solves a staircase's table in view.
 */
export class TableSolver {
    free(): void;
    [Symbol.dispose](): void;
    /**
     * The heights of the columns of the staircase with this place in `needs`.
     */
    heights(index: number): Uint8Array;
    needs(): Uint32Array;
    constructor(columns: number, rows: number, percent: number);
    pass(): Needs;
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
     * Six numbers a square, to be read through `www/src/model/geometry.ts`, which names them.
     */
    geometry(from: number, to: number): Float64Array;
    /**
     * Whether the last square has its lower left corner exactly here.
     */
    landsAt(x: string, y: string): boolean;
    ledger(step: number): LedgerView;
    measure(step: number, measure: Measure): Measured;
    /**
     * A measure that has no value at this step meets no condition.
     */
    meets(step: number, condition: Condition): boolean;
    constructor(algorithm: string, container?: string | null);
    /**
     * The class edges for the square after the last, which for some algorithms depend on all that came before.
     */
    nextEdges(smallest: number, largest: number): ClassEdge[];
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
     * Like `queue`, for the sides that a reading has read. It is left empty.
     */
    queueRead(reading: SidesReading): void;
    /**
     * Reads sides and lines them up for `advance`. An offline algorithm takes one sequence only.
     */
    queue(sides: string): void;
    regions(): Region[];
    /**
     * For a caller that takes the squares of a long run a few at a time, through `squares`.
     */
    runWithoutSquares(): Run;
    run(): Run;
    /**
     * For a chart, the whole run in at most so many points.
     */
    series(points: number): SeriesPoint[];
    /**
     * Seven numbers a shelf, to be read through `www/src/model/geometry.ts`, which names them.
     */
    shelves(): Float64Array;
    /**
     * Why this run does not do the task, or nothing if it does.
     */
    shortfall(task: BuildTask): string | undefined;
    /**
     * A piece of `sides`: the stretches of equal sides that begin at these indices. It may be empty.
     */
    sidesBeginning(from: number, to: number): string;
    sides(): string;
    square(index: number): SquareDetail;
    squares(from: number, to: number): Square[];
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
 * For drawing at a coordinate that a lesson writes exactly.
 */
export function approxAmount(text: string): number;

/**
 * Whether the score of these moves is strictly better than that of the others. Any score beats none.
 */
export function beats(problem: string, moves: string, others: string): boolean;

export function bestPlay(problem: string): BestPlay;

export function brickProof(timeline: Timeline): BrickProof | undefined;

export function catalogue(): AlgorithmDetail[];

export function ceilingBranches(): Branch[];

export function ceilingStrips(): Bounds[];

export function classEdges(algorithm: string, smallest: number, largest: number, container?: string | null): ClassEdge[];

/**
 * The opening's squares have these `sides`, and went to the corners with these `numbers`.
 */
export function cornerChoice(sides: string[], numbers: Uint32Array | number[], next: string): CornerChoice;

/**
 * The text of the problem file for a seed.
 */
export function dealPuzzle(seed: number): string;

/**
 * Reads a sequence without packing it.
 */
export function describeSides(sides: string): SidesSummary;

/**
 * Like `openFile`, with an account of the reading. A file that cannot be read gets one too.
 */
export function inspectFile(file: Uint8Array, options?: ReadOptions): Inspected;

/**
 * Throws if the problem does not allow these moves.
 */
export function judgeLevel(problem: string, moves: string): Judgement;

/**
 * The level at this place in the campaign, if it is that long.
 */
export function levelAt(index: number): Level | undefined;

export function limits(): Limits;

/**
 * The decimal for a number that reads better as one, such as 71/50. Any other text gives undefined.
 */
export function naturalDecimal(text: string): string | undefined;

export function openFile(file: Uint8Array, options?: ReadOptions): Opened;

/**
 * A file's sides may be in any unit, so they often come out far too large for the container on show.
 */
export function overflowOf(timeline: Timeline): Overflow | undefined;

/**
 * Packs a whole sequence, such as `"0.25, 1/3, 1/8+eps x 22"`, and goes on after a refusal.
 */
export function pack(algorithm: string, sides: string, options?: Options): Run;

/**
 * The first `step` squares of a run, packed by someone who knew them all beforehand.
 */
export function packWithHindsight(timeline: Timeline, step: number): Hindsight | undefined;

export function plainDecimal(exact: string): string;

export function positiveTermFirst(exact: string): string;

export function presets(): Preset[];

export function puzzleIds(): string[];

export function randomSides(seed: number, count: number, smallest: string, largest: string): string;

/**
 * Throws, naming the field, if the problem is faulty.
 */
export function readProblem(problem: string): Level;

/**
 * Reads the sides in a list, a table, a workbook (xlsx or ods), a packing instance or a saved run.
 * `container` is the side of the square container that the file states, and `notes` says what was skipped or assumed.
 * Throws if the file holds a bad value, or is ambiguous; `options` can then say how to read it.
 */
export function readSides(file: Uint8Array, options?: ReadOptions | number): { sides: Exact[]; notes: string[]; container?: Exact };

export function reorderSides(sides: string, order: Reordering, seed: number): string;

/**
 * The further moves that repeat these until the game ends.
 */
export function repeatedMoves(problem: string, moves: string): string;

export function reviewLevel(problem: string, moves: string): Review | undefined;

export function scaleSides(sides: string, area: string): string;

/**
 * The constraints that a search of this algorithm starts from.
 */
export function searchLimits(algorithm: string): SearchLimits;

export function sheetFolds(square: string): [Bounds, Bounds][];

/**
 * `count` sides, of which each is `factor` times the one before.
 */
export function shrinkingSides(first: string, factor: string, count: number): Required<Value>[];

export function sideValue(text: string): Value;

/**
 * Whether `text` is one side within a slider's range.
 */
export function sliderHolds(above: string, up_to: string, text: string): boolean;

export function sliderStops(algorithm: string, above: string, up_to: string, first: string): SliderStop[];

export function staircaseTable(): string;

export function start(): void;

export type InitInput = RequestInfo | URL | Response | BufferSource | WebAssembly.Module;

export interface InitOutput {
    readonly memory: WebAssembly.Memory;
    readonly __wbg_adversary_free: (a: number, b: number) => void;
    readonly __wbg_coverage_free: (a: number, b: number) => void;
    readonly __wbg_game_free: (a: number, b: number) => void;
    readonly __wbg_gauntlet_free: (a: number, b: number) => void;
    readonly __wbg_packer_free: (a: number, b: number) => void;
    readonly __wbg_proofcheck_free: (a: number, b: number) => void;
    readonly __wbg_search_free: (a: number, b: number) => void;
    readonly __wbg_sidesreading_free: (a: number, b: number) => void;
    readonly __wbg_tablesolver_free: (a: number, b: number) => void;
    readonly __wbg_timeline_free: (a: number, b: number) => void;
    readonly adversary_new: (a: any) => [number, number, number];
    readonly adversary_next: (a: number) => [number, number];
    readonly adversary_place: (a: number, b: any, c: any) => [number, number];
    readonly adversary_run: (a: number) => [number, number, number];
    readonly algorithms: () => [number, number, number];
    readonly approxAmount: (a: number, b: number) => [number, number, number];
    readonly beats: (a: number, b: number, c: number, d: number, e: number, f: number) => [number, number, number];
    readonly bestPlay: (a: number, b: number) => [number, number, number];
    readonly brickProof: (a: number) => [number, number, number];
    readonly catalogue: () => [number, number, number];
    readonly ceilingBranches: () => [number, number, number];
    readonly ceilingStrips: () => [number, number, number];
    readonly classEdges: (a: number, b: number, c: number, d: number, e: number, f: number) => [number, number, number];
    readonly cornerChoice: (a: number, b: number, c: number, d: number, e: number, f: number) => [number, number, number];
    readonly coverage_add: (a: number, b: number, c: number, d: number) => void;
    readonly coverage_clear: (a: number) => void;
    readonly coverage_develop: (a: number, b: number, c: number, d: number, e: number) => [number, number, number];
    readonly coverage_new: (a: number, b: number) => [number, number, number];
    readonly coverage_project: (a: number, b: number, c: number, d: number, e: number, f: number, g: number, h: number) => void;
    readonly coverage_select: (a: number, b: number, c: number, d: number, e: number) => void;
    readonly coverage_shift: (a: number, b: number, c: number) => void;
    readonly dealPuzzle: (a: number) => [number, number, number, number];
    readonly describeSides: (a: number, b: number) => [number, number, number];
    readonly game_aimAlong: (a: number, b: number, c: number, d: number, e: number, f: number, g: number) => [number, number, number];
    readonly game_aimAt: (a: number, b: number, c: number, d: number, e: number) => [number, number, number];
    readonly game_aimNear: (a: number, b: number, c: number, d: number) => [number, number, number];
    readonly game_aimSpot: (a: number, b: number) => [number, number, number];
    readonly game_compare: (a: number, b: number) => number;
    readonly game_new: (a: number, b: number, c: number, d: number, e: number, f: number, g: number) => [number, number, number];
    readonly game_run: (a: number) => [number, number, number];
    readonly game_square: (a: number, b: number) => [number, number, number];
    readonly game_view: (a: number) => [number, number, number];
    readonly gauntlet_advance: (a: number, b: number) => [number, number, number];
    readonly gauntlet_containerSide: () => number;
    readonly gauntlet_forAlgorithm: (a: number, b: number, c: number) => [number, number, number];
    readonly gauntlet_forCode: (a: any, b: number, c: number) => number;
    readonly gauntlet_reaches: (a: number, b: number, c: number) => [number, number, number];
    readonly gauntlet_run: (a: number) => [number, number, number];
    readonly gauntlet_status: (a: number) => [number, number, number];
    readonly inspectFile: (a: any, b: number) => [number, number, number];
    readonly judgeLevel: (a: number, b: number, c: number, d: number) => [number, number, number];
    readonly levelAt: (a: number) => [number, number, number];
    readonly limits: () => [number, number, number];
    readonly naturalDecimal: (a: number, b: number) => [number, number];
    readonly openFile: (a: any, b: number) => [number, number, number];
    readonly overflowOf: (a: number) => [number, number, number];
    readonly pack: (a: any, b: any, c: number) => [number, number, number];
    readonly packWithHindsight: (a: number, b: number) => [number, number, number];
    readonly packer_new: (a: any, b: number) => [number, number, number];
    readonly packer_positions: (a: number) => [number, number, number];
    readonly packer_push: (a: number, b: any) => [number, number, number];
    readonly packer_pushAll: (a: number, b: any) => [number, number, number];
    readonly packer_run: (a: number) => [number, number, number];
    readonly plainDecimal: (a: number, b: number) => [number, number, number, number];
    readonly positiveTermFirst: (a: number, b: number) => [number, number, number, number];
    readonly presets: () => [number, number, number];
    readonly proofcheck_advance: (a: number, b: number) => [number, number, number];
    readonly proofcheck_new: (a: number) => [number, number, number];
    readonly puzzleIds: () => [number, number];
    readonly randomSides: (a: number, b: number, c: number, d: number, e: number, f: number) => [number, number, number, number];
    readonly readProblem: (a: number, b: number) => [number, number, number];
    readonly readSides: (a: any, b: number) => [number, number, number];
    readonly reorderSides: (a: number, b: number, c: any, d: number) => [number, number, number, number];
    readonly repeatedMoves: (a: number, b: number, c: number, d: number) => [number, number, number, number];
    readonly reviewLevel: (a: number, b: number, c: number, d: number) => [number, number, number];
    readonly scaleSides: (a: number, b: number, c: number, d: number) => [number, number, number, number];
    readonly searchLimits: (a: number, b: number) => [number, number, number];
    readonly search_advance: (a: number, b: number) => void;
    readonly search_best: (a: number) => [number, number];
    readonly search_finding: (a: number) => [number, number, number];
    readonly search_new: (a: any) => [number, number, number];
    readonly search_tried: (a: number) => number;
    readonly sheetFolds: (a: number, b: number) => [number, number, number];
    readonly shrinkingSides: (a: number, b: number, c: number, d: number, e: number) => [number, number, number];
    readonly sideValue: (a: number, b: number) => [number, number, number];
    readonly sidesreading_advance: (a: number, b: number) => [number, number, number];
    readonly sidesreading_new: (a: any) => [number, number, number];
    readonly sidesreading_progress: (a: number) => number;
    readonly sliderHolds: (a: number, b: number, c: number, d: number, e: number, f: number) => [number, number, number];
    readonly sliderStops: (a: number, b: number, c: number, d: number, e: number, f: number, g: number, h: number) => [number, number, number];
    readonly staircaseTable: () => [number, number];
    readonly start: () => void;
    readonly tablesolver_heights: (a: number, b: number) => [number, number];
    readonly tablesolver_needs: (a: number) => [number, number];
    readonly tablesolver_new: (a: number, b: number, c: number) => [number, number, number];
    readonly tablesolver_pass: (a: number) => [number, number, number];
    readonly timeline_advance: (a: number, b: number) => [number, number, number];
    readonly timeline_frame: (a: number, b: number) => [number, number, number];
    readonly timeline_geometry: (a: number, b: number, c: number) => any;
    readonly timeline_landsAt: (a: number, b: number, c: number, d: number, e: number) => [number, number, number];
    readonly timeline_ledger: (a: number, b: number) => [number, number, number];
    readonly timeline_length: (a: number) => number;
    readonly timeline_measure: (a: number, b: number, c: any) => [number, number, number];
    readonly timeline_meets: (a: number, b: number, c: any) => [number, number, number];
    readonly timeline_new: (a: number, b: number, c: number, d: number) => [number, number, number];
    readonly timeline_nextEdges: (a: number, b: number, c: number) => [number, number, number];
    readonly timeline_offlineContainer: (a: number) => [number, number];
    readonly timeline_optimum: (a: number, b: number) => [number, number, number];
    readonly timeline_preview: (a: number, b: number, c: number, d: number) => [number, number, number];
    readonly timeline_queue: (a: number, b: number, c: number) => [number, number];
    readonly timeline_queueRead: (a: number, b: number) => [number, number];
    readonly timeline_regions: (a: number) => [number, number, number];
    readonly timeline_run: (a: number) => [number, number, number];
    readonly timeline_runWithoutSquares: (a: number) => [number, number, number];
    readonly timeline_series: (a: number, b: number) => [number, number, number];
    readonly timeline_shelves: (a: number) => [number, number];
    readonly timeline_shortfall: (a: number, b: any) => [number, number, number, number];
    readonly timeline_sides: (a: number) => [number, number];
    readonly timeline_sidesBeginning: (a: number, b: number, c: number) => [number, number];
    readonly timeline_square: (a: number, b: number) => [number, number, number];
    readonly timeline_squares: (a: number, b: number, c: number) => [number, number, number];
    readonly timeline_truncate: (a: number, b: number) => void;
    readonly timeline_waiting: (a: number) => number;
    readonly __wbindgen_malloc: (a: number, b: number) => number;
    readonly __wbindgen_realloc: (a: number, b: number, c: number, d: number) => number;
    readonly __wbindgen_free: (a: number, b: number, c: number) => void;
    readonly __wbindgen_exn_store: (a: number) => void;
    readonly __externref_table_alloc: () => number;
    readonly __wbindgen_externrefs: WebAssembly.Table;
    readonly __externref_table_dealloc: (a: number) => void;
    readonly __externref_drop_slice: (a: number, b: number) => void;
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
