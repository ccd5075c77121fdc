import { escape, say } from "../../../../lib/document/html/markup.js";

export const introduction = say(
  "Escriba un cálculo con unidades en cada celda. Teclee { para usar una magnitud de la página. Las celdas se guardan solo en este navegador.",
  "Type one calculation with units in each cell. Type { to use one of the page's quantities. The cells are kept in this browser alone.",
);

export const firstExample = "200 N m * 540 rpm to kW";

const examples = [
  [firstExample, say("«to» o «en» elige la unidad.", '"to" picks the unit.')],
  ["r = 15 cm", say("Una variable, para las celdas siguientes.", "A variable, for the cells below.")],
  ["A(d) = pi * d^2 / 4", say("Una función propia.", "A function of your own.")],
  ["mean([12, 15, 14] kg)", say("Una lista.", "A list.")],
  ['1 1/2" < 40 mm', say("Una comparación.", "A comparison.")],
] as const;

export const helpHtml =
  `<details class="fold"><summary>${say("Qué se puede escribir", "What you can type")}</summary>` +
  `<dl>${examples.map(([code, meaning]) => `<dt><code>${escape(code)}</code></dt><dd>${meaning}</dd>`).join("")}</dl>` +
  `<p>${say("Un nombre es una unidad solo tras un número. Lo que sigue a # es un comentario. Funciones:", "A name is a unit only after a number. What follows # is a comment. Functions:")} ` +
  "<code>sqrt cbrt abs sin cos tan asin acos atan atan2 sinh cosh tanh exp ln log10 round ceil floor factorial min max sum mean std hypot</code></p></details>";
