/** Text for people: paragraphs and tables, fitted to the terminal. */
import widthOf from "string-width";
import type { Block } from "#fleetmix/report";
import { printable } from "./printable.ts";

const GAP = "  ";
const PROSE_WIDTH = 80;
/** A heading this long stays on one line, where the terminal has room. */
const HEADING_ROOM = 15;

function widest(texts: string[]): number {
  return texts.reduce((width, text) => Math.max(width, widthOf(text)), 0);
}

function padded(text: string, width: number, right = false): string {
  const padding = " ".repeat(Math.max(0, width - widthOf(text)));
  return right ? padding + text : text + padding;
}

function wrapped(text: string, width: number): string[] {
  const lines: string[] = [];
  for (const word of text.split(" ")) {
    const longer = `${lines.at(-1)} ${word}`;
    if (lines.length > 0 && widthOf(longer) <= width) lines[lines.length - 1] = longer;
    else lines.push(word);
  }
  return lines;
}

interface Column {
  heading: string[];
  cells: string[];
  width: number;
  right: boolean;
}

/** A long heading takes up to three lines, so that the figures stay close together. */
function columnOf(label: string, cells: string[], isFirst: boolean, room: number): Column {
  let width = Math.max(widest(cells), widest(label.split(" ")), Math.min(widthOf(label), room));
  while (wrapped(label, width).length > 3) width++;
  const heading = wrapped(label, width);
  const isProse = cells.some((cell) => /^\D{5}/.test(cell) && !/\d$/.test(cell));
  return { heading, cells, width: widest([...heading, ...cells]), right: !isFirst && !isProse };
}

function panelLines(columns: Column[]): string[] {
  const line = (text: (column: Column) => string): string =>
    columns.map((column) => padded(text(column), column.width, column.right)).join(GAP);
  const height = Math.max(...columns.map(({ heading }) => heading.length));
  return [
    ...Array.from({ length: height }, (_, i) =>
      line(({ heading }) => heading.at(i - height) ?? ""),
    ),
    line(({ heading, width }) => (heading[0] ? "─".repeat(width) : "")),
    ...columns[0].cells.map((_, i) => line(({ cells }) => cells[i])),
  ];
}

function spanOf(columns: Column[]): number {
  return columns.reduce((sum, { width }) => sum + GAP.length + width, -GAP.length);
}

/** Columns that do not fit go into a further panel below, beside the first column again. */
function tableLines([labels, ...rows]: string[][], width: number): string[] {
  const cells = labels.map((_, i) => rows.map((row) => row[i]));
  const [roomy, tight] = [HEADING_ROOM, 0].map((room) =>
    labels.map((label, i) => columnOf(label, cells[i], i === 0, room)),
  );
  const [first, ...others] = spanOf(roomy) <= width ? roomy : tight;
  const panels = [[first]];
  for (const column of others) {
    const panel = panels[panels.length - 1];
    if (panel.length > 1 && spanOf([...panel, column]) > width) panels.push([first, column]);
    else panel.push(column);
  }
  return panels.flatMap((panel, i) => [...(i > 0 ? [""] : []), ...panelLines(panel)]);
}

function factLines(facts: string[][], width: number): string[] {
  const indent = widest(facts.map(([name]) => name)) + GAP.length;
  return facts.flatMap(([name, value]) =>
    wrapped(value, width - indent).map((line, i) => padded(i === 0 ? name : "", indent) + line),
  );
}

export function render(blocks: Block[], width: number, styled: boolean): string {
  const safe = (rows: string[][]): string[][] => rows.map((row) => row.map(printable));
  const linesOf = (block: Block): string[] => {
    if (typeof block === "string") return wrapped(printable(block), Math.min(width, PROSE_WIDTH));
    if ("table" in block) return tableLines(safe(block.table), width);
    if ("facts" in block) return factLines(safe(block.facts), Math.min(width, PROSE_WIDTH));
    return linesOf(block.title).map((line) => (styled ? `\u001b[1m${line}\u001b[22m` : line));
  };
  const texts = blocks.map((block) =>
    linesOf(block)
      .map((line) => line.trimEnd())
      .join("\n"),
  );
  return `${texts.join("\n\n")}\n`;
}
