// From XML text straight to checked values, with no tree in between.
// An element that this cannot settle alone is built as a tree, by itself, and handed to the general reader. Where that
// shows only after its start, reading begins again with all elements of its type going that way. A fault ends the try.
import { type Json, slotOf, type Struct, type Value } from '../../json/values.ts';
import { admitsNull, defaultOf, resolve, type Type } from '../../types/model.ts';
import type { ReadContext } from '../codec.ts';
import { giveUp, rethrowUnexpected } from '../compiled/give-up.ts';
import { itemTypeIfList } from '../shape.ts';
import { xmlOfRoot } from './annotation.ts';
import { absentValue, type XmlKeys } from './keys.ts';
import { fillsTextKey } from './members.ts';
import { isBlank, isInstanceAttribute, TEXT_KEY } from './names.ts';
import { fitsLength, type Plan, Planner, type Target } from './plans.ts';
import { rootNotice, XmlReader } from './read.ts';
import { gatherNotices, shownNotices } from './reading.ts';
import { type Listener, scanXml } from './scan.ts';
import { type Attributes, declaredPrefix, Scope, type SeenName } from './scope.ts';
import { TreeBuilder, textItem, type XmlItem } from './tree.ts';
import { typeNameIn, vocabularyOf } from './vocabulary.ts';

/** Reading begins again only while all tries together have read less than this many times the text. */
const MOST_REREADING = 2;
/** The general reader must see a value's place to say that it is too deep, so this stays well within the limit. */
const DEEPEST = 100;

/** Thrown where the elements of a type need the general reader. */
class NeedsGeneral {
  constructor(readonly type: Type) {}
}

/** An open element. Frames are used again, so that an element costs no object but its value. */
class Frame {
  plan!: Plan;
  name!: SeenName;
  /** Where its value goes in its parent's. */
  target: Target | undefined;
  struct!: Struct;
  items!: Value[];
  text = '';
  /** The position of the key that the last element went to. */
  position = -1;
  hasElements = false;
  hasKeys = false;
  hasOthers = false;
  hasEmpty = false;
}

function hasAttributes(attributes: Attributes): boolean {
  for (const written in attributes) if (declaredPrefix(written) === undefined) return true;
  return false;
}

class DirectReader implements Listener {
  result: Value = null;
  /** The offset that reading has reached. */
  reached = 0;
  readonly notices = new Set<string>();
  private readonly planner: Planner;
  private readonly frames: Frame[] = [];
  private depth = 0;
  private top: Frame | undefined;
  /** How many open elements are being passed over. */
  private skipped = 0;
  private subtree: { builder: TreeBuilder; plan: Plan; target: Target | undefined } | undefined;
  private scope = new Scope();

  constructor(
    private readonly rootType: Type,
    private readonly reader: XmlReader,
    general: ReadonlySet<Type>,
  ) {
    this.planner = new Planner(reader, general);
  }

  open(name: SeenName, attributes: Attributes, scope: Scope, end: number): void {
    this.reached = end;
    this.scope = scope;
    if (this.subtree) return this.subtree.builder.open(name, attributes, scope, end);
    if (this.skipped > 0) return void this.skipped++;
    const parent = this.top;
    const target = parent?.plan.way === 'object' ? this.elementTarget(parent, name) : undefined;
    if (target === null) return void this.skipped++;
    const plan = target ? target.plan : this.planWithoutKey(parent, name);

    if (plan.way === 'general' || this.needsTree(plan, attributes, scope)) {
      if (!parent) giveUp();
      this.subtree = { builder: new TreeBuilder(() => 0), plan, target };
      return this.subtree.builder.open(name, attributes, scope, end);
    }
    if (this.depth === DEEPEST) giveUp();
    const frame = (this.top = this.frames[this.depth++] ??= new Frame());
    frame.plan = plan;
    frame.name = name;
    frame.target = target;
    frame.text = '';
    if (plan.way === 'text') return void (frame.hasOthers = hasAttributes(attributes));
    frame.position = -1;
    frame.hasElements = frame.hasKeys = frame.hasOthers = frame.hasEmpty = false;
    if (plan.way === 'list') return void (frame.items = []);
    frame.struct = { ...plan.empty };
    for (const written in attributes)
      this.readAttribute(frame, scope.attribute(written), attributes[written] ?? '');
  }

  text(text: string): void {
    const frame = this.top;
    if (this.subtree) return this.subtree.builder.text(text);
    if (this.skipped > 0 || !frame) return;
    if (frame.plan.way === 'text' || frame.plan.keys?.text) frame.text += text;
    else if (!isBlank(text)) frame.hasKeys = frame.plan.keys?.takesText || needsGeneral(frame.plan);
  }

  close(): void {
    if (this.subtree) {
      const { builder, plan, target } = this.subtree;
      builder.close();
      if (!builder.root) return;
      this.subtree = undefined;
      return this.store(target, this.readGenerally(plan, builder.root, target));
    }
    const frame = this.top;
    if (this.skipped > 0 || !frame) return void this.skipped--;
    const { plan, target } = frame;
    this.top = --this.depth > 0 ? this.frames[this.depth - 1] : undefined;
    // An attribute may hold what the text lacks.
    if (plan.way === 'text' && frame.hasOthers && isBlank(frame.text)) needsGeneral(plan);
    if (plan.way === 'text') this.store(target, this.readText(plan, frame.name, frame.text, target));
    else if (plan.way === 'object') this.store(target, this.finishObject(frame));
    else this.store(target, fitsLength(plan.type, frame.items.length) ? frame.items : giveUp());
  }

  /** Nil and `xsi:type` change how an element is read. */
  private needsTree(plan: Plan, attributes: Attributes, scope: Scope): boolean {
    for (const written in attributes) {
      const name = scope.attribute(written);
      if (name.role === 'nil') return true;
      const lacksKey = isInstanceAttribute(name, 'type') && !plan.keys?.named(name).length;
      if (lacksKey && this.reader.vocabulary.hasNamespaces) return true;
    }
    return false;
  }

  /** For the root, and for an item of a list that has no key. */
  private planWithoutKey(parent: Frame | undefined, name: SeenName): Plan {
    if (!parent) {
      const notice = rootNotice(this.rootType, name);
      if (notice !== undefined) this.notices.add(notice);
      return this.planner.planFor(this.rootType, xmlOfRoot(this.rootType) ?? {});
    }
    const { plan } = parent;
    const itemType = itemTypeIfList(plan.type);
    if (!itemType || (parent.hasElements && parent.name.identity !== name.identity))
      return needsGeneral(plan);
    // A list has no use for its own name, so it holds that of its items.
    parent.name = name;
    parent.hasElements = true;
    return (plan.items ??= this.planner.planFor(itemType, xmlOfRoot(itemType) ?? {}));
  }

  private elementTarget(parent: Frame, name: SeenName): Target | null {
    const target = this.targetOf(parent, name);
    parent.hasElements = true;
    if (!target) return null;
    const { position, isList } = target.key;
    const isRepeated = parent.struct[target.slot] !== undefined;
    const isInOrder = isRepeated
      ? isList && position === parent.position
      : position > parent.position || (position !== parent.position && !this.reader.vocabulary.describesXml);
    if (!isInOrder) needsGeneral(parent.plan);
    parent.position = position;
    return target;
  }

  private targetOf(frame: Frame, name: SeenName): Target | null {
    const { plan } = frame;
    let target = plan.byName.get(name);
    if (target === undefined) plan.byName.set(name, (target = this.findTarget(plan, name)));
    if (target) frame.hasKeys = true;
    else frame.hasOthers ||= name.role === 'data';
    return target === 'unused' ? null : target;
  }

  /** Settles a name once for all elements of a type. That is right as long as no other name could take its key. */
  private findTarget(plan: Plan, name: SeenName): Target | 'unused' | null {
    const keys = plan.keys as XmlKeys;
    const [named, second] = keys.named(name);
    const key = named ?? keys.unprefixed(name);
    if (!key) {
      const type = resolve(plan.type);
      const isRefused = name.role === 'data' && type.kind === 'object' && type.extras === 'refuse';
      return isRefused || keys.lookalikes(name).length > 0 ? needsGeneral(plan) : null;
    }
    const isContested =
      second !== undefined ||
      (!named && keys.lookalikes(name).length > 1) ||
      (key.isUsed && this.reader.namespaceNotice(key, name) !== undefined);
    if (isContested || key.key === TEXT_KEY) needsGeneral(plan);
    return key.isUsed ? this.planner.targetOf(plan, key) : 'unused';
  }

  private readAttribute(frame: Frame, name: SeenName, text: string): void {
    const target = this.targetOf(frame, name);
    if (!target) return;
    if (frame.struct[target.slot] !== undefined) needsGeneral(frame.plan);
    const isTypeName = isInstanceAttribute(target.key.name, 'type');
    const given = isTypeName ? typeNameIn(this.reader.vocabulary, text, this.scope) : text;
    this.store(target, this.readText(target.plan, name, given, target));
  }

  private readText(plan: Plan, name: SeenName, text: string, target: Target | undefined): Value | undefined {
    return plan.readText(text) ?? this.readGenerally(plan, textItem(name, text, this.scope, 0), target);
  }

  /** Undefined for an empty element that leaves its optional key out. */
  private readGenerally(plan: Plan, item: XmlItem, target: Target | undefined): Value | undefined {
    const reading = this.reader.read(plan.type, item, plan.xml);
    if (reading.hasFault) giveUp();
    gatherNotices(reading, this.notices);
    const key = target?.key;
    const isLeftOut = reading.json === null && key && !key.isList && !key.required && !admitsNull(key.type);
    if (!isLeftOut) return this.checked(plan.type, reading.json);
    return item.isNil ? giveUp() : undefined;
  }

  private checked(type: Type, json: Json): Value {
    // Each element around it may be a list and an object.
    const { value, fault } = this.reader.trials.readAfresh(type, json, 2 * (this.depth + 1));
    return fault ? giveUp() : value;
  }

  private store(target: Target | undefined, value: Value | undefined): void {
    const parent = this.top;
    if (!parent) this.result = value ?? null;
    else if (!target) parent.items.push(value ?? null);
    else if (!target.key.isList) parent.struct[target.slot] = value === undefined ? LEFT_OUT : value;
    else if (parent.struct[target.slot] === undefined) parent.struct[target.slot] = [value ?? null];
    else (parent.struct[target.slot] as Value[]).push(value ?? null);
    if (parent && value === undefined) parent.hasEmpty = true;
  }

  private finishObject(frame: Frame): Struct {
    const { plan, struct } = frame;
    const keys = plan.keys as XmlKeys;
    if (keys.text) this.readTextKey(frame, this.planner.targetOf(plan, keys.text));
    if (frame.hasOthers && !frame.hasKeys && !keys.takesOthers && keys.byKey.size > 0) needsGeneral(plan);
    if (frame.hasEmpty) for (const slot in struct) if (struct[slot] === LEFT_OUT) struct[slot] = undefined;
    for (const { key, slot, isPlainList } of plan.unsettled) {
      const value = struct[slot];
      if (value !== undefined) {
        if (key.isList && !isPlainList && !fitsLength(key.type, (value as Value[]).length)) giveUp();
      } else if (isPlainList) {
        struct[slot] = [];
      } else {
        const absent = absentValue(key);
        const json = absent === undefined ? defaultOf(key.type) : absent;
        if (json !== undefined) struct[slot] = this.checked(key.type, json);
        if (json === undefined ? key.required : json === null && !admitsNull(key.type)) giveUp();
      }
    }
    const given =
      plan.hasRightKeys && [...keys.byKey.keys()].filter((key) => struct[slotOf(key)] !== undefined);
    return !given || plan.hasRightKeys?.(given) ? struct : giveUp();
  }

  private readTextKey(frame: Frame, target: Target): void {
    const { key, slot, plan } = target;
    const { text, hasElements } = frame;
    if (key.isList || (hasElements && (key.required || key.xml.mixed || !isBlank(text))))
      needsGeneral(frame.plan);
    if (!fillsTextKey(text, key, !hasElements, this.reader.vocabulary)) return;
    frame.hasKeys = true;
    frame.struct[slot] = this.readText(plan, frame.name, text, target);
  }
}

/** Holds the place of an empty element until its parent ends, so that a second one is still seen as a repeat. */
const LEFT_OUT: Struct = {};

function needsGeneral({ type }: Plan): never {
  throw new NeedsGeneral(resolve(type));
}

/** What `readXml` and the type's check give, with the same notices. Undefined where they must do the work. */
export function readXmlDirectly(text: string, { type, options, notify }: ReadContext): Value | undefined {
  const general = new Set<Type>();
  for (let spent = 0; spent < MOST_REREADING * text.length;) {
    const direct = new DirectReader(type, new XmlReader(options, vocabularyOf(type)), general);
    try {
      scanXml(text, direct);
    } catch (error) {
      if (!(error instanceof NeedsGeneral)) return void rethrowUnexpected(error);
      general.add(error.type);
      spent += direct.reached;
      continue;
    }
    for (const notice of shownNotices(direct.notices)) notify(notice);
    return direct.result;
  }
  return undefined;
}
