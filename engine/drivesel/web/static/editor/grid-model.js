// A grid is {headings: [{band, was}], rows: [{band, was, cells}]}. `was` is the position in the saved table, or null.
// A position is {row, column}; a heading has the row null, and a row's band the column null.

export function textAt(grid, { row, column }) {
  if (row === null) return grid.headings[column].band;
  return column === null ? grid.rows[row].band : grid.rows[row].cells[column];
}

export function setText(grid, { row, column }, text) {
  if (row === null) grid.headings[column].band = text;
  else if (column === null) grid.rows[row].band = text;
  else grid.rows[row].cells[column] = text;
}

/** What the saved table has at this position of the edited grid; null in a new row or column. */
export function savedText(saved, grid, { row, column }) {
  const rowWas = row === null ? null : grid.rows[row].was;
  const columnWas = column === null || !grid.headings.length ? column : grid.headings[column].was;
  const isNew = (row !== null && rowWas === null) || (column !== null && columnWas === null);
  return isNew ? null : textAt(saved, { row: rowWas, column: columnWas });
}

export function addRow(grid, at) {
  grid.rows.splice(at, 0, { band: "", was: null, cells: grid.rows[0].cells.map(() => "") });
}

export function removeRow(grid, at) {
  grid.rows.splice(at, 1);
}

export function addColumn(grid, at) {
  grid.headings.splice(at, 0, { band: "", was: null });
  for (const row of grid.rows) row.cells.splice(at, 0, "");
}

export function removeColumn(grid, at) {
  grid.headings.splice(at, 1);
  for (const row of grid.rows) row.cells.splice(at, 1);
}

export function positionName({ row, column }, kind) {
  if (kind === "curve") return `${column === null ? "Place" : "Value"} of point ${row + 1}`;
  if (row === null) return column === null ? "Table" : `Band of column ${column + 1}`;
  return column === null ? `Band of row ${row + 1}` : `Row ${row + 1}, column ${column + 1}`;
}
