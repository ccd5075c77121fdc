import katex, { type KatexOptions } from "katex";

/** TeX as HTML or MathML. Nothing in it is trusted, unless `options` say so. */
export function typesetWith(tex: string, options: KatexOptions = {}): string {
  // An operator's name that is all of a subscript would give the subscript a child too many in MathML.
  const plain = tex.replace(/([_^])(?:\{\s*\\(max|min|lim)\s*\}|\\(max|min|lim)\b)/g, "$1{\\mathrm{$2$3}}");
  return katex.renderToString(plain, { maxExpand: 100_000, strict: false, ...options });
}
