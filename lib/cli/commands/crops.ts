import { refuse } from "../../units/text.js";
import { command, jsonFlag } from "../command.js";
import { language, print, printJson, say } from "../output.js";

export default command({
  summary: [
    "El catálogo de cultivos, los valores de uno, o un archivo de cultivo para editar.",
    "The catalogue of crops, one crop's values, or a crop file to edit.",
  ],
  takesSheet: false,
  flags: {
    crop: {
      takes: "NAME|FILE",
      help: [
        "Muestra los valores y fuentes de este cultivo, o llena con ellos la plantilla.",
        "Show this crop's values and sources, or fill the template with them.",
      ],
    },
    template: {
      takes: "MACHINE",
      help: [
        "Imprime un CSV con las propiedades que usa esta máquina.",
        "Print a filled CSV of the properties that this machine takes.",
      ],
    },
    ...jsonFlag,
  },
  async run(given) {
    if (given.template !== undefined) {
      if (given.json)
        return refuse(
          "--template imprime CSV, y no va con --json.",
          "--template prints CSV, so it does not go with --json.",
        );
      const sheet = await (await import("../../site/load.js")).loadSheet(given.template);
      const fork = await (await import("../design.js")).forkOf(sheet, given);
      const { cropTemplate } = await import("../../fork/crop-template.js");
      // The mark tells a spreadsheet that the accents are UTF-8.
      print(say("\ufeff", "") + cropTemplate(sheet, fork, language()).trimEnd());
      return 0;
    }
    const { catalogueTable, cropDocument, valuesTable } = await import("../crops.js");
    const { crops } = await import("../../crops/catalogue.js");
    const crop = given.crop === undefined ? undefined : await (await import("../design.js")).cropAt(given.crop);
    if (given.json) printJson(crop ? cropDocument(crop) : { crops: crops.map(cropDocument) });
    else print(crop ? valuesTable(crop) : catalogueTable(crops));
    return 0;
  },
});
