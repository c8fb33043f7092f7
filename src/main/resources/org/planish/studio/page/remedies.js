// Buttons that do what a message advises in the words of the command line.

import { button } from './dom.js';
import { command, setOptions } from './edits.js';
import { chooseTool } from './pen.js';
import { store, update } from './store.js';

export function suggestSeams() {
  chooseTool('select');
  update({ tab: 'draw' });
  command('suggest');
}

/** @param {string} advice */
export function remedies(advice) {
  const named = [...advice.matchAll(/--([a-z-]+) (auto\b|\d+(?:\.\d+)?(?:%|[a-z]*))/g)];
  const changes = Object.fromEntries(
    named
      .map(([, name, value]) => [name, value])
      .filter(
        ([name, value]) =>
          store.options.some((option) => option.name === name) && store.job?.options[name] !== value,
      ),
  );
  if (changes.cuts) return button('Suggest seams', suggestSeams, { class: 'remedy' });
  const words = Object.entries(changes).map(([name, value]) => `${name.replaceAll('-', ' ')} to ${value}`);
  return (
    words.length > 0 && button(`Set ${words.join(' and ')}`, () => setOptions(changes), { class: 'remedy' })
  );
}
