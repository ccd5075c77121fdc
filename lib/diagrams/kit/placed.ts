import type { Block } from "../../sheet/block.js";
import { isRef, type Ref } from "../../sheet/nodes.js";
import type { Unit } from "../../units/index.js";
import type { Diagram, Scene, Table } from "./diagram.js";
import { flatten, type Moves, type Shape } from "./shape.js";

/** The source's own scene, holding the block's values. */
function sceneIn({ source, of }: Block, scene: Scene): Scene {
  const values = source.nodes.flatMap((node): [string, number | string][] => {
    if (node.kind === "choice") return [[node.id, scene.get(of(node)).key]];
    if (!isRef(node)) return [];
    // An input without a value must stop the drawing, or the example's would take its place.
    const value = node.kind === "input" ? scene.get(of(node)) : scene.results.find(of(node));
    return value === undefined ? [] : [[node.id, value]];
  });
  return {
    ...scene,
    sheet: source,
    results: source.evaluate(new Map(values)),
    get: (node) => scene.get(of(node)),
    show: (what: Ref | number, unit: Unit = "") =>
      typeof what === "number" ? scene.show(what, unit) : scene.show(of(what)),
    tone: (check) => scene.tone(of(check)),
  };
}

/** One of a sheet's diagrams or tables, for a block of it. Its handles move the block's inputs. */
export function placed<E extends Diagram | Table>(block: Block, exhibit: E): E {
  if (exhibit.kind === "table") return { ...exhibit, fill: (scene: Scene) => exhibit.fill(sceneIn(block, scene)) };
  const moved = (moves: Moves): Moves => moves.map(([ref, ...rest]) => [block.of(ref), ...rest]);
  const handled = ({ drag, tap, children, ...shape }: Shape): Shape => ({
    ...shape,
    children: typeof children === "string" ? children : children.map(handled),
    ...(drag && { drag: (point) => moved(drag(point)) }),
    ...(tap && { tap: moved(tap) }),
  });
  return { ...exhibit, draw: (scene: Scene) => flatten(exhibit.draw(sceneIn(block, scene))).map(handled) };
}
