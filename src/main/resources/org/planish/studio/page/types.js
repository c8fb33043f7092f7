// What the server sends. Points on the scan are in the frame and unit of its file.

/** @typedef {number[]} Point */
/** @typedef {'lines' | 'pieces' | 'marks'} ListName */

/**
 * A line, a piece or a mark of seams.yaml. Keys that the page does not know are kept.
 * @typedef {{kind?: string, name?: string, points?: Point[], at?: Point, closed?: boolean,
 *   corners?: number[], grain?: Point[], sides?: Side[], [key: string]: unknown}} Item
 */
/** @typedef {{side?: string, piece?: string, between?: unknown[], [key: string]: unknown}} Side */
/** @typedef {Partial<Record<ListName, Item[]>>} Drawing */
/** @typedef {{list: ListName, index: number}} Place */
/** @typedef {{message: string, option?: string, item?: Place}} Remark */

/**
 * @typedef {object} Job
 * @property {string} folder
 * @property {number} revision
 * @property {Record<string, string>} options
 * @property {Drawing} drawing
 * @property {boolean} otherLines whether a run adds lines that the drawing lacks
 * @property {boolean} panels whether it is a paneling, which follows no drawn lines
 * @property {boolean} canUndo
 * @property {boolean} canRedo
 * @property {number} scan changes with the scan; 0 for none
 * @property {number} pattern changes with the pattern; 0 for none
 * @property {'outdated' | 'rough' | 'exact'} grade
 * @property {boolean} planning
 * @property {{task: string, done?: number, total?: number} | null} progress
 * @property {Remark | null} failure
 * @property {string} news what came of the last edit, if it was the planner's
 * @property {{tool?: string, points?: Point[]}} stroke the line that was left half drawn
 * @property {string[]} files
 */
/** @typedef {{version: number, job: Job | null}} State */

/**
 * @typedef {{origin: Point, diagonal: number, points: string, triangles: string, colours: string | null,
 *   toward: Point, up: Point, file: string, size: string, detail: string, unitAssumed: boolean,
 *   repairs: string[], warnings: string[]}} Scan
 */
/** @typedef {{colours: string, title?: string, ramp?: string[], ticks?: string[], limits?: number[]}} Colouring */
/** @typedef {{name: string, colour: string, kind: string, size: string, at: Point}} Piece */
/** @typedef {{words: string, formed: Point, flat: Point}} Spot */
/** @typedef {{label: string, value: string, limit: string, passes: boolean, where?: Spot}} Check */
/** @typedef {{meaning: string, cut: boolean, colour: string, dashes: number[], closed: boolean, points: number[]}} FlatLine */
/**
 * @typedef {{bounds: {left: number, bottom: number, right: number, top: number}, needs: string,
 *   stock: {loops: number[][], flaws: number[][]}[], copies: {piece: number, loops: number[][]}[],
 *   lines: FlatLine[], labels: {text: string, x: number, y: number, height: number, degrees: number}[]}} FlatDrawing
 */
/** @typedef {{passes: boolean, checks: Check[], advice: string[], assumptions: string[], warnings: Remark[]}} Verdict */
/**
 * A rough pattern has no verdict.
 * @typedef {{origin: Point, formed: string, flat: string, triangles: string, border: string, pieceOf: string,
 *   apart: number, colourings: Record<string, Colouring>, pieces: Piece[], drawing: FlatDrawing,
 *   lines: {index: number, length: string, left: string[], right: string[]}[], headline: string,
 *   verdict?: Verdict}} Pattern
 */
/** @typedef {{name: string, stage: string, label: string, words: string[], flag: boolean, fallback: string, help: string}} Option */
/** @typedef {{examples: {name: string, about: string}[], earlier: {name: string, run: boolean, changed: number}[]}} Shelf */

/**
 * A line or a mark, perhaps with one of its points; or a piece, by a point on it.
 * @typedef {{list: 'lines' | 'marks', index: number, point?: number} | {list: 'pieces', at: Point}} Selection
 */

export {};
