import type { Design, Labels, Sheet } from "../../../lib/sheet/index.js";
import { carriesDesign, placeIn, placeKey, readLink, rebaseLink, writeLink } from "../../../lib/sheet/link.js";
import { text, type Text } from "../../../lib/units/index.js";
import { History } from "./history.js";
import { designChanged, tell, warn } from "./notices.js";
import { recall, remember, viewAsked, type Place } from "./storage.js";
import { recallVisit, rememberVisit } from "./visit.js";

/** Safari refuses more than about three changes of address a second. */
const addressDelay = 350;
/** Marks a history entry of the reader's own design. Going back to it must not bring back an old one. */
const ownEntry = "apero";
/** With a visit's origin after it, marks an entry of that visit. */
const visitEntry = "visit:";

const keptInTab = text(
  "El navegador solo conservará su diseño mientras esta pestaña siga abierta. Copie el enlace para guardarlo.",
  "The browser will keep your design only while this tab is open. Copy the link to keep it longer.",
);
const notKept = text(
  "El navegador no deja guardar su diseño, y otra página empezará sin él. La dirección de esta lo lleva: copie el enlace para conservarlo.",
  "The browser will not store your design, so another page will start without it. This one's address carries it: copy the link to keep it.",
);

/** The design that a sheet's pages share: the reader's own, which is stored, or that of a link which they are visiting. */
export class Store {
  design: Design;
  labels: Labels;
  history = new History();
  /** The link that the present visit began with. */
  private visited: string | undefined;
  /** The reader's own design, for when the browser stores nothing. */
  private unstored: string | undefined;
  private written: { design: Design; labels: Labels; link: string } | undefined;
  private warning: Text | undefined;
  private addressTimer: number | undefined;
  private readonly openingLink: string;
  private readonly sheet: Sheet;
  private readonly changed: () => void;

  constructor(sheet: Sheet, changed: () => void) {
    this.sheet = sheet;
    this.changed = changed;
    this.design = sheet.opening.results.design;
    this.labels = sheet.opening.labels;
    this.openingLink = this.link;
  }

  get link(): string {
    const { design, labels } = this;
    if (this.written?.design !== design || this.written.labels !== labels)
      this.written = { design, labels, link: writeLink(this.sheet, design, labels) };
    return this.written.link;
  }

  get isOriginal(): boolean {
    return this.link === this.openingLink;
  }

  get isVisit(): boolean {
    return this.visited !== undefined;
  }

  /** When a fork's author has changed its values since, the reader's own changes move onto the new ones. */
  private recalled(place: Place): string | undefined {
    const [link, opening] = [recall(place, this.sheet.id), recall(place, `${this.sheet.id}:opening`)];
    return link === undefined || opening === undefined ? link : rebaseLink(link, opening, this.openingLink);
  }

  /** A tab keeps its own design; a new tab starts from the latest. */
  private get ownLink(): string | undefined {
    return this.recalled("sessionStorage") ?? this.recalled("localStorage") ?? this.unstored;
  }

  private take(link: string, past: readonly string[], visited: string | undefined): Text[] {
    const remarks: Text[] = [];
    const { design, labels, skipped } = readLink(this.sheet, link, (remark) => remarks.push(remark));
    Object.assign(this, { design, labels, visited, history: new History([...past]) });
    return [...skipped, ...remarks];
  }

  private takeOwn(fallback = this.openingLink): Text[] {
    const past = recall("sessionStorage", `${this.sheet.id}:undo`)?.split("\n").filter(Boolean) ?? [];
    return this.take(this.ownLink ?? fallback, past, undefined);
  }

  private takeLink(fragment: string, visited: string): Text[] {
    this.takeOwn();
    const own = this.isOriginal ? undefined : this.link;
    const messages = this.take(fragment, [], visited);
    return this.link === own && messages.length === 0 ? this.takeOwn() : messages;
  }

  /** Takes up the design that the address and its history entry call for. */
  open(): void {
    const [fragment, entry] = [location.hash.slice(1), String(window.history.state)];
    const [visit, isLink] = [recallVisit(this.sheet.id), carriesDesign(fragment)];
    const origin = entry.startsWith(visitEntry) ? entry.slice(visitEntry.length) : undefined;
    let messages: Text[];
    if (entry === ownEntry) messages = this.takeOwn(isLink ? fragment : undefined);
    else if (visit && (!isLink || visit.origin === origin)) messages = this.take(visit.link, visit.past, visit.origin);
    else messages = isLink ? this.takeLink(fragment, origin ?? fragment) : this.takeOwn();
    this.saveVisit();
    tell(messages);
    // What could not be read stays in the address until the reader changes something.
    if (!isLink || messages.length === 0) this.writeAddress(placeIn(fragment));
    this.changed();
  }

  /** Makes the visited design the reader's own. Undo brings back the one that it replaces. */
  keepVisit(): void {
    const { design, labels } = this;
    this.takeOwn();
    this.history.record(this.link, writeLink(this.sheet, design, labels), "");
    this.adopt({ design, labels });
  }

  leaveVisit(): void {
    const messages = this.takeOwn();
    this.saveVisit();
    this.writeAddress();
    this.changed();
    tell(messages);
  }

  /** `source` names the control, so that one drag or one typed number is one step to undo. */
  set(design: Design, source = "", labels = this.labels): void {
    const link = writeLink(this.sheet, design, labels);
    if (link === this.link) return;
    this.history.record(this.link, link, source);
    this.adopt({ design, labels });
  }

  travel(way: "undo" | "redo"): void {
    const link = this.history.travel(way, this.link);
    if (link !== undefined) this.adopt(readLink(this.sheet, link));
  }

  private adopt({ design, labels }: Pick<Store, "design" | "labels">): void {
    this.design = design;
    this.labels = labels;
    dispatchEvent(new Event(designChanged));
    this.saveVisit();
    if (!this.isVisit) this.saveOwn();
    if (this.addressTimer === undefined) this.writeAddress();
    this.changed();
  }

  private saveVisit(): void {
    const { visited: origin, link, history } = this;
    rememberVisit(this.sheet.id, origin === undefined ? undefined : { origin, link, past: history.past });
  }

  private saveOwn(): void {
    const [inTab, inBrowser] = (["sessionStorage", "localStorage"] as const).map((place) => {
      if (this.sheet.origin) remember(place, `${this.sheet.id}:opening`, this.openingLink);
      return remember(place, this.sheet.id, this.link);
    });
    this.unstored = this.link;
    const warning = inBrowser || viewAsked() === "embed" ? undefined : inTab ? keptInTab : notKept;
    if (warning !== this.warning) warn("design", (this.warning = warning));
    remember("sessionStorage", `${this.sheet.id}:undo`, this.history.past.join("\n"));
  }

  /** Puts the design in the address, with the `place` on the page that the reader was led to. */
  writeAddress(place = ""): void {
    const [address, state] = [new URL(location.href), this.state];
    const isPlain = this.isOriginal && !this.isVisit;
    address.hash = isPlain ? place : this.link + (place && `&${placeKey}=${place}`);
    window.history.replaceState(this.isVisit ? visitEntry + this.visited : ownEntry, "", address);
    clearTimeout(this.addressTimer);
    this.addressTimer = window.setTimeout(() => {
      this.addressTimer = undefined;
      // An entry with no state is a link that was just followed, and has yet to be read.
      if (this.state !== state && window.history.state !== null) this.writeAddress();
    }, addressDelay);
  }

  private get state(): string {
    return `${this.isVisit} ${this.link}`;
  }
}
