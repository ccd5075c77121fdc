import { unitTerms, unitText } from "../units/terms.js";
import { functionNames, operations } from "./functions.js";
import { canonicalName, identifier, tokensOf, type Reading, type Token } from "./tokens.js";
import { binding, juxtaposition, mistake, within, type Expression, type Span, type Statement } from "./tree.js";

// Limits well above real use, which keep every walk of a tree within the stack.
const longestLine = 4000;
const mostOperators = 1000;
const deepestNesting = 60;

const definition = new RegExp(
  String.raw`^ *(${identifier}) *(?:\( *(${identifier}(?: *[,;] *${identifier})*) *\) *)?=(?!=)`,
  "u",
);
const bareName = new RegExp(String.raw`^ *(${identifier}) *:(.*)$`, "u");

function expressionIn(tokens: Token[], end: number): Expression {
  tokens.reverse();
  let [depth, operators] = [0, 0];
  const next = (): string | undefined => {
    const token = tokens.at(-1);
    return token?.type === "sign" ? token.name : token && "";
  };
  const take = (sign: string): Token | undefined => (next() === sign ? tokens.pop() : undefined);
  const incomplete = (): never =>
    mistake(
      tokens.at(-1) ?? { from: end, to: end },
      "La expresión está incompleta. Revise los paréntesis y los operadores.",
      "The expression is incomplete. Check its brackets and operators.",
    );
  const tooLarge = (span: Span): never =>
    mistake(
      span,
      "La expresión tiene demasiados niveles u operaciones; repártala en varias líneas.",
      "The expression has too many levels or operations; split it over several lines.",
    );

  function call(
    name: string,
    args: Expression[],
    first: Span = args[0] as Span,
    last: Span = args.at(-1) as Span,
  ): Expression {
    if (++operators > mostOperators) tooLarge(first);
    return { type: "call", name, args, from: first.from, to: last.to };
  }

  function listUntil(closing: string, name: string, first: Span): Expression {
    const args = [tighterThan(0)];
    while (take(",")) args.push(tighterThan(0));
    const whole = call(name, args, first, take(closing) ?? incomplete());
    const [least, most] = operations.get(name)?.takes ?? [1, Infinity];
    const count = least === most ? least : `${least}–${most}`;
    if (args.length < least || args.length > most)
      mistake(
        whole,
        `${name} toma ${count} ${most > 1 ? "valores" : "valor"}.`,
        `${name} takes ${count} ${most > 1 ? "values" : "value"}.`,
      );
    return whole;
  }

  function term(inCondition: boolean): Expression {
    const token = tokens.at(-1) ?? incomplete();
    if (token.type === "sign" && !["(", "[", "-", "+"].includes(token.name)) incomplete();
    tokens.pop();
    if (token.type === "function") {
      if (["list", "range", "if", "negate"].includes(token.name))
        mistake(token, `No hay ninguna función «${token.name}».`, `There is no function "${token.name}".`);
      take("(");
      return listUntil(")", token.name, token);
    }
    if (token.type !== "sign") return token as Expression;
    if (token.name === "[") return listUntil("]", "list", token);
    if (token.name === "(") {
      const inner = tighterThan(0);
      return { ...inner, from: token.from, to: (take(")") ?? incomplete()).to };
    }
    const signed = tighterThan(binding.negate as number, inCondition);
    return token.name === "-" ? call("negate", [signed], token) : signed;
  }

  /** In the middle of `a ? b : c` a colon starts no range. */
  function tighterThan(level: number, inCondition = false): Expression {
    if (++depth > deepestNesting) tooLarge(tokens.at(-1) ?? { from: end, to: end });
    let left = term(inCondition);
    for (let sign = next(); sign !== undefined; sign = next()) {
      const isJuxtaposed = sign === "" || sign === "(" || sign === "[";
      const name = isJuxtaposed ? "*" : sign === "?" ? "if" : sign === ":" && !inCondition ? "range" : sign;
      const strength = isJuxtaposed ? juxtaposition : sign === "!" ? Infinity : (binding[name] ?? 0);
      if (strength <= level) break;
      const operator = isJuxtaposed ? undefined : tokens.pop();
      if (name === "!") left = call("factorial", [left], left, operator);
      else if (name === "if") {
        const then = tighterThan(0, true);
        left = call(name, [left, then, take(":") ? tighterThan(0, inCondition) : incomplete()]);
      } else {
        // Powers group from the right.
        const args = [left, tighterThan(name === "^" ? strength - 1 : strength, inCondition)];
        if (name === "range" && take(":")) args.push(tighterThan(strength));
        left = call(name, args);
        if (strength === binding["<"] && binding[next() ?? ""] === strength)
          mistake(
            tokens.at(-1) as Span,
            "Una las dos comparaciones con «and».",
            'Join the two comparisons with "and".',
          );
      }
    }
    depth--;
    return left;
  }

  const expression = tighterThan(0);
  return tokens.length === 0 ? expression : incomplete();
}

/** A line with plain spaces and minus signs and no comment. Every character keeps its place. */
function plainLine(source: string): string {
  if (source.length > longestLine)
    mistake(
      { from: longestLine, to: source.length },
      `Una línea admite ${longestLine} caracteres; repártala en varias.`,
      `A line takes ${longestLine} characters; split it into several.`,
    );
  return source.replace(/#.*/s, "").replace(/[−–]/g, "-").replace(/\s/g, " ");
}

export function parseExpression(source: string, reading: Reading = {}): Expression {
  return expressionIn(tokensOf(plainLine(source), 0, reading), source.length);
}

/** The name that a line defines, even where the rest of it cannot be read. */
export function nameDefined(source: string): string | undefined {
  const name = definition.exec(source.slice(0, longestLine).replace(/\s/g, " "))?.[1];
  return name && canonicalName(name);
}

/** Reads a line. An empty one, or a bare comment, gives nothing. */
export function parseStatement(
  source: string,
  { isVariable = () => false, remark }: Reading = {},
): Statement | undefined {
  const line = plainLine(source);
  if (line.trim() === "") return undefined;
  const [head = "", written, list] = definition.exec(line) ?? [];
  const name = written && canonicalName(written);
  if (name && (functionNames.includes(name) || name === "pi" || name === "π"))
    mistake(
      { from: 0, to: head.length },
      `«${name}» ya tiene significado; elija otro nombre.`,
      `"${name}" already has a meaning; choose another name.`,
    );
  const parameters = list?.split(/ *[,;] */).map(canonicalName);
  const clause = (pattern: RegExp, end: number): number => {
    const found = [...line.slice(0, end).matchAll(pattern)].findLast(
      ({ index }) => index > head.length && /[^-+*/^(,<>=?: ] *$/.test(line.slice(0, index)),
    );
    return found && !/[{}]/.test(line.slice(found.index, end)) ? found.index : end;
  };
  const bareAt = clause(/ (?:with|con) (?=[^ :]+ *:)/g, line.length);
  const unitAt = clause(/ (?:to|en) (?= *[^-+*/^ ])/g, bareAt);
  const unitIn = (typed: string, span: Span): string =>
    within(span, () => unitText(unitTerms(typed.trim(), (words) => remark?.({ ...span, words }))));
  const reading = { remark, isVariable: (each: string) => isVariable(each) || (parameters?.includes(each) ?? false) };
  const expression = expressionIn(tokensOf(line.slice(0, unitAt), head.length, reading), unitAt);
  const unit = unitAt < bareAt ? unitIn(line.slice(unitAt + 4, bareAt), { from: unitAt + 4, to: bareAt }) : undefined;
  if (bareAt === line.length) return { name, parameters, expression, unit };
  const span = { from: bareAt + 1, to: line.length };
  const pairs = line
    .slice(bareAt)
    .replace(/^ \w+/, "")
    .split(/[,;]/)
    .map((pair) => {
      const [, taken = "", typed = ""] =
        bareName.exec(pair) ??
        mistake(span, "Tras «with» van pares como D: m, n: rpm.", 'After "with" come pairs such as D: m, n: rpm.');
      return [canonicalName(taken), unitIn(typed, span)] as const;
    });
  return { name, parameters, expression, unit, bare: Object.fromEntries(pairs) };
}
