import { addColumn, addRow, setText } from "./grid-model.js";

const MOST_CELLS = 5000;
// A spreadsheet puts a cell in quotes when it holds a tab, a line break or a quote.
const FIELD = /(?:"((?:[^"]|"")*)"|([^\t\n]*))(\t|\n)/gy;

/** The rows of cells that a spreadsheet put on the clipboard. */
export function readBlock(clipboard) {
  const text = `${clipboard.replace(/\r\n?/g, "\n").replace(/\n$/, "")}\n`;
  const rows = [[]];
  for (const [, quoted, plain, end] of text.matchAll(FIELD)) {
    rows.at(-1).push((quoted?.replaceAll('""', '"') ?? plain).replace(/\s+/g, " ").trim());
    if (end === "\n") rows.push([]);
  }
  // Every row is as wide as the widest, so that an empty cell never leaves the old value standing.
  const width = rows.reduce((widest, row) => Math.max(widest, row.length), 0);
  return rows.slice(0, -1).map((row) => [...row, ...Array(width - row.length).fill("")]);
}

/** Lay the block over the grid, which grows to hold it. Returns why it cannot be done, or null. */
export function pasteBlock(grid, position, block) {
  const top = position.row ?? -1;
  // A whole table has a corner cell, which the grid has no field for.
  const hasCorner = top < 0 && position.column === 0 && block.length > 1 && block[0][0] === "";
  const left = hasCorner ? -1 : (position.column ?? -1);
  const width = left + block[0].length;
  if (block.length * block[0].length > MOST_CELLS) return `Nothing was pasted: the block has over ${MOST_CELLS} cells.`;
  if (!grid.headings.length && width > 1) return "Nothing was pasted: the block is wider than this table.";
  while (grid.rows.length < top + block.length) addRow(grid, grid.rows.length);
  while (grid.headings.length && grid.headings.length < width) addColumn(grid, grid.headings.length);
  block.forEach((texts, down) => {
    texts.forEach((text, across) => {
      const [row, column] = [top + down, left + across].map((index) => (index < 0 ? null : index));
      if (row !== null || column !== null) setText(grid, { row, column }, text);
    });
  });
  return null;
}
