import { writeSync } from "node:fs";
import { isatty } from "node:tty";
import type { Language, Text } from "../units/text.js";

// What a command says, and in which language. JSON is always in English.

let spoken: Language = "en";
let write: (line: string) => void = (line) => console.log(line);

export function useOutput(language: Language, writer = write): void {
  [spoken, write] = [language, writer];
}

export const language = (): Language => spoken;
export const say = (es: string, en: string): string => (spoken === "es" ? es : en);
export const print = (content: string): void => write(content);

export function printJson(report: object): void {
  print(JSON.stringify(report, null, 2));
}

/** A guess or a doubt, on standard error. */
export function remark(about: string, words: Text): void {
  console.error(`${about}: ${words[spoken]}`);
}

/** Writes all of a line to standard output, or throws. Node's own stream lets a short write to a file pass unremarked. */
export function writeWhole(line: string): void {
  if (isatty(1)) return console.log(line);
  const bytes = Buffer.from(`${line}\n`);
  for (let done = 0; done < bytes.length;) {
    try {
      done += writeSync(1, bytes, done);
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== "EAGAIN") throw error;
      // The pipe is full until its reader catches up.
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 2);
    }
  }
}
