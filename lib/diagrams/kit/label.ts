import { coordinate, element, type Point, type Shape, type Tone } from "./shape.js";

export interface LabelOptions {
  readonly anchor?: "start" | "middle" | "end";
  readonly tone?: Tone;
  readonly size?: "small" | "strong";
  /** Anticlockwise, in radians. */
  readonly angle?: number;
}

const subscriptDrop = 3.5;

/** A rough width of a label on the drawing, for deciding where it fits. */
export function labelWidth(words: string): number {
  return words.replace(/[$_{}]/g, "").length * 6.7;
}

function spans(words: string): Shape[] {
  let dropped = false;
  return words.split("$").flatMap((part, index) => {
    const pieces = index % 2 === 0 ? [part] : part.split(/_(\{[^}]*\}|.)/);
    return pieces.flatMap((piece, place) => {
      if (piece === "") return [];
      const subscript = place % 2 === 1;
      const dy = subscript === dropped ? undefined : subscript ? subscriptDrop : -subscriptDrop;
      dropped = subscript;
      const script = /^[{}\d]+$/.test(piece) ? "subscript" : "symbol subscript";
      const style = index % 2 === 0 ? undefined : subscript ? script : "symbol";
      return element("tspan", { class: style, dy }, subscript ? piece.replace(/[{}]/g, "") : piece);
    });
  });
}

/** One line of text, centred on `y`. Symbols go between dollars, with subscripts: "$F_r$ = 3 kN", "$σ_{max}$". */
export function label(
  [x, y]: Point,
  words: string,
  { anchor = "middle", tone, size, angle }: LabelOptions = {},
): Shape {
  const transform = angle
    ? `rotate(${coordinate((-angle * 180) / Math.PI)} ${coordinate(x)} ${coordinate(y)})`
    : undefined;
  const style = [tone, size].filter(Boolean).join(" ") || undefined;
  return element(
    "text",
    { x, y: y + 4.5, "text-anchor": anchor, class: style, transform },
    words.includes("$") ? spans(words) : words,
  );
}
