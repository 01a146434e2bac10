// Compares the errors that the type tests expect with those that a user would see.
//
// Glint loses an error that it cannot map back to the template, yet such an error still satisfies
// `@glint-expect-error`. So the tests are compiled with their directives switched off.
//
// A directive that ends with "(at keyup)" also says which text the error has to start on.

import { cp, readdir, readFile, writeFile } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { stripVTControlCharacters } from 'node:util';

const DIRECTIVE = /@(?:glint|ts)-expect-error(?=:)/g;

/** Matches `file(line,column): error` from tsc, and `file:line:column - error` from Glint 1.5. */
const ERROR = /^(?:(\S+?)[(:](\d+)[,:](\d+)\)?(?::| -) )?error TS\d+.*/gm;

/** Copies the type tests to `folder`, except the files and folders named in `without`. */
export async function copyTypeTests(folder, { without }) {
  const isWanted = (path) => !path.split(/[\\/]/).some((name) => without.includes(name));
  await cp('type-tests', folder, { recursive: true, filter: (path) => isWanted(basename(path)) });

  const files = await readdir('type-tests', { recursive: true });
  const expected = [];

  for (const file of files.filter((path) => /\.g?ts$/.test(path) && isWanted(path))) {
    const source = await readFile(join(folder, file), 'utf8');
    await writeFile(join(folder, file), source.replace(DIRECTIVE, 'expected'));

    source.split('\n').forEach((text, index, lines) => {
      const reason = text.split(DIRECTIVE)[1];
      if (!reason) return;

      const culprit = reason.match(/\(at (\w+)\)/)?.[1];
      const column = culprit && lines[index + 1].indexOf(culprit) + 1;
      expected.push({ place: `${file}:${index + 2}`, column, reason });
    });
  }

  return expected;
}

/** Gives one line for each error that is missing, misplaced or unexpected in the compiler's output. */
export function differences(expected, output) {
  const errors = [...stripVTControlCharacters(output).matchAll(ERROR)].map(
    ([text, file, line, column]) => ({ place: `${file}:${line}`, column: Number(column), text }),
  );
  const matches = (wanted, error) =>
    wanted.place === error.place &&
    (wanted.column ?? error.column) === error.column &&
    // "Excessively deep" is reported only once, so on a line that expects an error it would hide.
    !error.text.includes('TS2589');

  return [
    ...expected
      .filter((wanted) => !errors.some((error) => matches(wanted, error)))
      .map(({ place, reason }) => `No error at ${place}${reason}`),
    ...errors
      .filter((error) => !expected.some((wanted) => matches(wanted, error)))
      .map(({ text }) => text),
  ];
}
