import { range } from "d3";
import * as rotor from "../../methods/mass-moment.js";
import { bars, circle, diagram, dimension, handle, legend, line, rectangle, rotated, toScale } from "../kit/index.js";

export const rotorFace = diagram({ height: 460 }, ({ get, show, say }) => {
  const [radius, r, a, b, count] = [get(rotor.D) / 2, get(rotor.r), get(rotor.a), get(rotor.b), get(rotor.count)];
  const reach = 0.55 * 2 ** Math.ceil(Math.log2(Math.max(radius, count > 0 ? Math.hypot(r + a / 2, b / 2) : 0) / 0.55));
  const at = toScale([-reach, reach], [-reach, reach], { left: 70, top: 26, right: 370, bottom: 326 });
  const centre = at(0, 0);
  const [own, carried] = [count * get(rotor.own), count * (get(rotor.blade) - get(rotor.own))];
  return [
    circle(centre, at.size(radius), "solid blue"),
    circle(centre, at.size(get(rotor.d) / 2), "blank blue"),
    range(count).map((index) =>
      rotated(
        centre,
        (2 * Math.PI * index) / count,
        rectangle(at(r - a / 2, -b / 2), at(r + a / 2, b / 2), "solid orange"),
      ),
    ),
    line(at(-reach, 0), at(reach, 0), "centre"),
    line(at(0, -reach), at(0, reach), "centre"),
    circle(centre, at.size(get(rotor.k)), "dashed purple"),
    legend([4, 12], [["dashed purple", `${say("Radio de giro", "Radius of gyration")}, $k$ = ${show(rotor.k)}`]]),
    dimension(at(0, -radius), at(0, radius), 166, `$D$ = ${show(rotor.D)}`),
    count > 0 && dimension(centre, at(r, 0), at.size(b / 2) + 12, `$r$ = ${show(rotor.r)}`, "orange"),
    bars({ left: 8, top: 338, right: 436, bottom: 456 }, [
      { name: say("Disco", "Disc"), words: show(rotor.disc), parts: [[get(rotor.disc), "solid blue"]] },
      {
        name: say("Paletas, por su distancia al eje", "Blades, from their distance to the shaft"),
        words: show(carried, "kg m^2"),
        parts: [[carried, "solid orange"]],
      },
      {
        name: say("Paletas, en torno a sus centros", "Blades, about their own centres"),
        words: show(own, "kg m^2"),
        parts: [[own, "solid orange"]],
      },
    ]),
    handle(
      at(radius * Math.SQRT1_2, -radius * Math.SQRT1_2),
      (to) => [[rotor.D, 2 * Math.hypot(...at.invert(to))]],
      "blue",
    ),
    count > 0 && handle(at(r, 0), (to) => [[rotor.r, at.invert(to)[0]]], "orange"),
  ];
});
