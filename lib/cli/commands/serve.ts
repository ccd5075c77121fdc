import { command, wholeNumber } from "../command.js";
import { language } from "../output.js";

export default command({
  summary: ["El sitio, que se recarga al editar.", "The site, with live reload."],
  takesSheet: false,
  flags: {
    port: {
      takes: "PORT",
      help: [
        "El puerto; por omisión, el primero libre desde 3000.",
        "The port to serve on; by default the first free one from 3000.",
      ],
    },
    host: {
      takes: "[ADDRESS]",
      bare: "0.0.0.0",
      help: [
        "Lo abre a la red local, para los teléfonos de una clase.",
        "Open it to the local network, for a class's phones.",
      ],
    },
  },
  async run({ port, host }) {
    const number = port === undefined ? undefined : wholeNumber("port", port, 1, 65535);
    return (await import("../../site/serve.js")).serve(number, host || undefined, language());
  },
});
