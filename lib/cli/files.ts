import {
  accessSync,
  chmodSync,
  constants,
  existsSync,
  lstatSync,
  readFileSync,
  readlinkSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { dirname, resolve } from "node:path";
import { refuseLargeFile } from "../files/text.js";
import { inBoth, Refusal, refuse, text, type Text } from "../units/text.js";

const noLeave = text(
  "no hay permiso; elija otro lugar, o cambie sus permisos",
  "there is no permission; choose another place, or change its permissions",
);
const causes: Readonly<Record<string, Text>> = {
  ENOENT: text("su carpeta no existe", "its folder does not exist"),
  ENOTDIR: text("parte de su ruta no es una carpeta", "part of its path is not a folder"),
  EISDIR: text("es una carpeta", "it is a folder"),
  EACCES: noLeave,
  EPERM: noLeave,
  EROFS: text("el disco es de solo lectura", "the disk is read-only"),
  ENOSPC: text("el disco está lleno", "the disk is full"),
  EDQUOT: text("se agotó la cuota de disco", "the disk quota is used up"),
  EFBIG: text("pasa del tamaño de archivo permitido", "it is over the size allowed for a file"),
  EBUSY: text("otro programa lo tiene abierto; ciérrelo", "another program has it open; close it"),
  ELOOP: text("sus enlaces forman un círculo", "its links lead in a circle"),
};

/** A fault of the file system, in words. Any other error is given back. */
export function explained(error: unknown, verb: "read" | "write", named?: string): unknown {
  const { code, syscall, path } = error as NodeJS.ErrnoException;
  if (!code || !syscall) return error;
  const [cause, what] = [causes[code] ?? text(code, code), named ?? path];
  return new Refusal(
    text(
      `No se puede ${verb === "read" ? "leer" : "escribir"} ${what ?? "la salida"}: ${cause.es}.`,
      `${what ?? "The output"} cannot be ${verb === "read" ? "read" : "written"}: ${cause.en}.`,
    ),
  );
}

/** The bytes of a file that a user has named. One too large is refused unread. */
export function bytesAt(path: string): Uint8Array {
  try {
    const stats =
      statSync(path, { throwIfNoEntry: false }) ?? refuse(`No existe el archivo ${path}.`, `There is no file ${path}.`);
    if (!stats.isFile()) refuse(`${path} no es un archivo.`, `${path} is not a file.`);
    refuseLargeFile(stats.size);
    return readFileSync(path);
  } catch (error) {
    throw explained(error, "read", path);
  }
}

/** A refusal with the name of the file that it is about. Any other error is given back. */
export function naming(path: string, error: unknown): unknown {
  if (!(error instanceof Refusal) || error.message.includes(path)) return error;
  return new Refusal(inBoth((language) => `${path}: ${error.reason[language]}`));
}

export function inFile<T>(path: string, read: () => T): T {
  try {
    return read();
  } catch (error) {
    throw naming(path, error);
  }
}

/** Refuses to write over a file that the command reads, by whatever name or link. */
export function refuseOverwriting(out: string, sources: readonly (string | undefined)[]): void {
  const identityOf = (path = ""): string | undefined => {
    const stats = existsSync(path) ? statSync(path, { bigint: true }) : undefined;
    return stats?.isFile() ? `${stats.dev} ${stats.ino}` : undefined;
  };
  const source = sources.find((each) => identityOf(each) !== undefined && identityOf(each) === identityOf(out));
  if (source !== undefined)
    refuse(
      `--out borraría ${source}, que esta orden lee. Elija otro nombre.`,
      `--out would destroy ${source}, which this command reads. Choose another name.`,
    );
}

/** Where a path leads, though nothing be there yet. */
function targetOf(path: string): string {
  const isLink = lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink();
  return isLink ? targetOf(resolve(realpathSync(dirname(path)), readlinkSync(path))) : path;
}

/** An earlier file is replaced only once the new one is whole, and keeps its links and permissions. */
export function save(path: string, content: string | Uint8Array): void {
  try {
    const earlier = statSync(path, { throwIfNoEntry: false });
    if (earlier && (!earlier.isFile() || earlier.nlink > 1)) return writeFileSync(path, content);
    const target = targetOf(path);
    if (earlier) accessSync(target, constants.W_OK);
    const draft = `${target}.${process.pid}.part`;
    try {
      writeFileSync(draft, content);
      if (earlier) chmodSync(draft, earlier.mode);
      renameSync(draft, target);
    } finally {
      rmSync(draft, { force: true });
    }
  } catch (error) {
    throw explained(error, "write", path);
  }
}
