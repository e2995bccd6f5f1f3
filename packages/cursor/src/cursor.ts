import type {Input, Nodes} from '@redata/core'
import {type Content, contentOf, contentOfItems, viewsOf, Workspace} from '@redata/xpath/internal'
import type {ParseOptions, StringifyOptions} from 'redata'
import {append, makeList, merge, remove, write} from './changes.ts'
import {dateType} from './dates.ts'
import {instanceAt} from './instances.ts'
import {type Source, source, treeOf} from './open.ts'
import {copyAt, plainAt, textAt} from './output.ts'
import {Place} from './place.ts'
import {cursorBehind, type Loose, proxyOf} from './proxy.ts'
import * as scalars from './scalars.ts'

/** A name, or in a list a position from 0. A negative position counts from the end. */
export type Key = string | number

/** `Cursor`, or a subclass of it. */
export type CursorClass<Instance extends Cursor = Cursor> = new () => Instance

/** Where a cursor is. It serves what is no method, since a new method could clash with a subclass's. */
export let placeOf: (cursor: Cursor) => Place

/** A live handle on a place in a tree of any format. The place need not exist. */
export class Cursor {
  #place: Place | undefined
  /** For a list, the cursor that has it as a field. */
  #owner: Cursor | undefined
  #isUnread = false

  static {
    placeOf = (cursor) => cursor.#at
  }

  /** Opens text, bytes, a tree (which it then changes in place) or nothing. */
  static open<Instance extends Cursor>(
    this: CursorClass<Instance>,
    given?: Source,
    options?: ParseOptions | null
  ): Instance {
    const workspace = new Workspace(treeOf(given, options ?? {}), options ?? {}, source)
    // biome-ignore lint/complexity/noThisInStatic: it is the subclass that `open` was called on
    return Cursor.#create(this, new Place(workspace)).#ready()
  }

  /** The whole tree that this place is in. */
  get tree(): Nodes {
    const {wide, tree} = this.#at.workspace
    wide.catchUp()
    return tree
  }

  /** An XPath expression for this place, if it exists. */
  get path(): string | undefined {
    return this.#at.spot?.path
  }

  /** Whether there is anything here, even null. */
  get exists(): boolean {
    return this.#at.spot !== undefined
  }

  /** Whether there is a string, number or boolean here, or at any depth below. */
  get hasContent(): boolean {
    return this.#at.spot?.hasContent ?? false
  }

  /** The place that some keys lead to. It never fails for a missing key, and creates nothing. */
  get(...keys: Key[]): Cursor {
    return keys.reduce<Cursor>((outer, key) => outer.#field(key).#ready(), this)
  }

  /** Whether the place that some keys lead to exists. */
  has(...keys: Key[]): boolean {
    return this.get(...keys).exists
  }

  /** The keys of an object or element, or the positions of a list. */
  keys(): string[] {
    return this.#at.spot?.keys() ?? []
  }

  /** Each key with its cursor. */
  entries(): Array<[key: string, child: Cursor]> {
    if (this.#at.spot?.isList) return this.list().map((entry, index) => [String(index), entry])
    return this.keys().map((key) => [key, this.get(key)])
  }

  /** The entries of a list. What is missing or null has none, and anything else is a list of one. */
  list(): Cursor[] {
    return this.#entries().map((entry) => entry.#ready())
  }

  /** Runs through `list()`. */
  [Symbol.iterator](): Iterator<Cursor> {
    return this.list().values()
  }

  /** The text of any scalar. Like each getter, it gives `fallback` for what is missing, null or empty. */
  string<Fallback = undefined>(fallback?: Fallback): string | NoInfer<Fallback> {
    return this.#read(scalars.stringType, fallback)
  }

  /** A number, or text that spells one. */
  number<Fallback = undefined>(fallback?: Fallback): number | NoInfer<Fallback> {
    return this.#read(scalars.numberType, fallback)
  }

  /** An integer that a JavaScript number holds exactly. */
  integer<Fallback = undefined>(fallback?: Fallback): number | NoInfer<Fallback> {
    return this.#read(scalars.integerType, fallback)
  }

  /** An integer of any size. */
  bigint<Fallback = undefined>(fallback?: Fallback): bigint | NoInfer<Fallback> {
    return this.#read(scalars.bigintType, fallback)
  }

  /** A boolean, or the text `true`, `false`, `1` or `0`. */
  boolean<Fallback = undefined>(fallback?: Fallback): boolean | NoInfer<Fallback> {
    return this.#read(scalars.booleanType, fallback)
  }

  /** One of some choices. */
  enum<const Choice extends Key, Fallback extends Choice | null | undefined = undefined>(
    choices: readonly Choice[],
    fallback?: Fallback
  ): Choice | NoInfer<Fallback> {
    return this.#read(scalars.enumType(choices), fallback)
  }

  /** ISO 8601 text, in UTC unless it has a zone, or a number of .NET ticks. */
  date<Fallback = undefined>(fallback?: Fallback): Date | NoInfer<Fallback> {
    return this.#read(dateType, fallback)
  }

  /** A UUID, in lower case. */
  uuid<Fallback = undefined>(fallback?: Fallback): string | NoInfer<Fallback> {
    return this.#read(scalars.uuidType, fallback)
  }

  /** The number here, or 0 for anything that is not one. It never fails. */
  numberOrZero(): number {
    const {spot} = this.#at
    const spelling = spot && scalars.spellingOf(spot)
    return (typeof spelling === 'object' && scalars.numberType.read(spelling)) || 0
  }

  /** Writes plain data, a node or what is at another cursor, and creates the path. `undefined` removes. */
  set(value: unknown): this {
    const content = this.#contentOf(value)
    return this.#change((place) => (content ? write(place, content) : remove(place)), content)
  }

  /** Like `set`, but skips null, `undefined`, `''` and the nil UUID, and lower-cases other UUIDs. */
  setIfPresent(value: unknown): this {
    const other = cursorBehind(value) ?? value
    const data = other instanceof Cursor ? other.toJs() : value
    if (data === undefined || data === null || data === '' || data === scalars.nilUuid) return this
    const uuid = typeof data === 'string' && scalars.uuidType.read({text: data, type: 'string'})
    return this.set(uuid || value)
  }

  /** Makes this a list: an empty one if it is missing or null, else one that holds what was here. */
  makeList(): this {
    return this.#change(makeList)
  }

  /** Adds an entry to a list, even a missing one, and gives its cursor. Default: null, to be filled. */
  append(value: unknown = null): Cursor {
    const content = this.#contentOf(value) ?? contentOf(null, this.#at.workspace)
    const place = this.#change((at) => append(at, content), content).#at
    const entries = place.spot?.entries
    return entries ? this.#child(place.entry(entries, entries.length - 1)).#ready() : this.get(-1)
  }

  /** Removes what is here, if anything. */
  remove(): void {
    this.set(undefined)
  }

  /** Reads text into this object. Its members replace those of the same name. */
  parse(input: Input, options?: ParseOptions | null): this {
    const {onMessage} = this.#at.workspace.job.options
    const tree = treeOf(input, {onMessage, ...options})
    if (tree.type === 'root' && tree.children.length === 0) return this
    this.#change((place) => merge(place, tree))
    this.#isUnread = !this.#isPlain
    return this.#ready()
  }

  /** A cursor of the same class on a copy of what is here. */
  clone(): this {
    const workspace = new Workspace(copyAt(this.#at), this.#at.workspace.job.options, source)
    return Cursor.#create(this.constructor as CursorClass<this>, new Place(workspace)).#ready()
  }

  /** The same place, seen through a subclass. */
  as<Instance extends Cursor>(type: CursorClass<Instance>): Instance {
    return this instanceof type ? this : Cursor.#create(type, this.#at).#ready()
  }

  /** The same place with property syntax. Whatever `Shape` says, each property is a proxy: see `update`. */
  proxy<Shape = Loose>(): Shape {
    return proxyOf(this, this.#at) as Shape
  }

  /** Writes what is here. A whole tree keeps its layout, unless given another format or an `indent`. */
  stringify(options?: StringifyOptions | null): string {
    return textAt(this.#at, options ?? {})
  }

  /** What is here as plain JavaScript, or `undefined` if it is missing. */
  toJs(): unknown {
    return plainAt(this.#at)
  }

  /** Lets `JSON.stringify`, and `set`, take a cursor inside other data. */
  toJSON(): unknown {
    return this.toJs()
  }

  /** Override it to pick the class of a field's list (`array`), or of its object or entries. */
  protected classFor(_name: string, _kind: 'object' | 'array'): CursorClass | undefined {
    return undefined
  }

  /** Override it to check or cache. It runs once an object or list and its fields have been read. */
  protected afterRead(): void {}

  /** `new Cursor()` is a cursor on nothing. */
  get #at(): Place {
    this.#place ??= new Place(new Workspace(treeOf(undefined, {}), {}, source))
    return this.#place
  }

  static #create<Instance extends Cursor>(
    type: CursorClass<Instance>,
    place: Place,
    owner?: Cursor
  ): Instance {
    const cursor = new type()
    cursor.#place = place
    cursor.#owner = owner
    const spot = cursor.#isPlain ? undefined : place.spot
    if (!spot?.kind) return cursor
    cursor.#isUnread = true
    return instanceAt(place, spot, cursor)
  }

  get #isPlain(): boolean {
    return this.constructor === Cursor
  }

  #child(place: Place): Cursor {
    const owner = this.#owner
    const kind = this.#isPlain && !owner ? undefined : place.spot?.kind
    if (!kind) return Cursor.#create(Cursor, place)
    const isEntry = !this.#at.spot?.takesAsName(place.key)
    const name = isEntry ? this.#at.key : place.key
    const type = this.classFor(name, kind) ?? (isEntry ? owner?.classFor(name, kind) : undefined)
    return Cursor.#create(type ?? Cursor, place, isEntry || this.#isPlain ? undefined : this)
  }

  #entries(): Cursor[] {
    const place = this.#at
    const {spot} = place
    if (!spot || spot.first.content.type === 'null') return []
    const {entries} = spot
    if (!entries || !spot.isList) return [this]
    return Array.from({length: entries.length}, (_, at) => this.#child(place.entry(entries, at)))
  }

  /** Runs the hooks that are due, here and in every field that has a class, inner ones first. */
  #ready(): this {
    if (this.#isUnread) this.#at.remembering(() => this.#runHooks())
    return this
  }

  #runHooks(): void {
    const due: Cursor[] = []
    const pending: Cursor[] = [this]
    for (let next = pending.pop(); next; next = pending.pop()) {
      const cursor = next
      const isList = cursor.#at.spot?.isList
      if (cursor.#isUnread) due.push(cursor)
      else if (!isList || !cursor.#owner || !cursor.#isPlain) continue
      const children = isList ? cursor.#entries() : cursor.keys().map((key) => cursor.#field(key))
      for (const child of children) pending.push(child)
    }
    for (const cursor of due.reverse()) {
      cursor.#isUnread = false
      cursor.afterRead()
    }
  }

  #field(key: Key): Cursor {
    return this.#child(this.#at.child(String(key)))
  }

  #read<Value, Fallback>(type: scalars.ScalarType<Value>, fallback?: Fallback): Value | Fallback {
    return scalars.readScalar(this.#at, type) ?? (fallback as Fallback)
  }

  #contentOf(value: unknown): Content | undefined {
    const {workspace, key} = this.#at
    const cursor = cursorBehind(value) ?? value
    if (!(cursor instanceof Cursor))
      return value === undefined ? value : contentOf(value, workspace)
    const {spot} = cursor.#at
    return spot && contentOfItems(viewsOf(spot.views), key, workspace)
  }

  #change(change: (place: Place) => void, added?: Content): this {
    const {workspace} = this.#at
    workspace.atomically(() => {
      if (added) workspace.budget.reserve(added, 0)
      change(this.#at)
    })
    return this
  }
}
