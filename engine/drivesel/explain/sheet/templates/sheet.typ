// Renders the pieces of layout.py. Strings from the JSON are only ever placed, never evaluated.
#let sheet = json(bytes(sys.inputs.document))
#let (accent, quiet, rule) = (rgb("#1f4e85"), rgb("#555e68"), rgb("#d0d5db"))
#let tones = (pass: rgb("#1d6b3c"), fail: rgb("#b3261e"), unknown: rgb("#8a5a00"))
#let face = "Libertinus Serif"

#set document(title: sheet.title + ": calculation sheet", date: datetime(..json(bytes(sys.inputs.date))))
#pdf.attach(
  sys.inputs.record-name,
  bytes(sys.inputs.record),
  relationship: "source",
  mime-type: "application/json",
  description: "The record of this decision, for drivesel replay",
)
#set text(font: (face, "New Computer Modern Math"), size: 8.5pt, lang: "en", top-edge: 0.8em, bottom-edge: -0.2em)
#set text(ligatures: false)
#set par(leading: 0.08em, spacing: 0.25em)
#set block(spacing: 0.25em)
#set page(
  paper: "a4",
  margin: (left: 18mm, right: 10mm, top: 10mm, bottom: 14mm),
  footer: context text(7.5pt, quiet)[#sheet.foot #h(1fr) Page #counter(page).display("1 of 1", both: true)],
)
#show heading.where(level: 1): it => block(
  width: 100%, above: 0.6em, below: 0.2em, sticky: true, inset: (bottom: 1.5pt), stroke: (bottom: 0.7pt + accent),
  text(10pt, accent, it.body),
)
#show heading.where(level: 2): it => block(above: 0.5em, below: 0.15em, sticky: true, text(8.5pt, accent, it.body))

#let styled(words, style) = {
  if style == "strong" { strong(words) }
  else if style == "quiet" { text(0.92em, quiet, words) }
  else if style == "symbol" { emph(words) }
  else if style == "raised" { super(typographic: false, size: 0.75em, words) }
  else if style == "lowered" { sub(typographic: false, size: 0.75em, words) }
  else if style == "code" { text(font: "DejaVu Sans Mono", 0.75em, quiet, words.replace("_", "_" + sym.zws)) }
  else if style == "matched" { box(fill: rgb("#ffefb0"), stroke: 0.8pt, outset: (x: 2pt, y: 0.5pt), strong(words)) }
  else { text(tones.at(style), strong(words)) }
}

#let bar(piece) = box(width: 25pt, height: 5pt, {
  place(rect(width: 20pt, height: 5pt, fill: rule))
  place(rect(width: piece.percent * 0.2pt, height: 5pt, fill: tones.at(piece.tone)))
  place(dx: 20pt, dy: -1pt, line(angle: 90deg, length: 7pt, stroke: 0.5pt))
})

#let picture(piece) = layout(room => {
  let source = bytes(piece.svg.replace("font-family=\"sans-serif\"", "font-family=\"" + face + "\""))
  let wide = image(source, format: "svg", width: room.width)
  let most = piece.height * 1mm
  align(center, if measure(wide).height > most { image(source, format: "svg", height: most) } else { wide })
})

#let tabled(piece, render) = {
  let count = piece.widths.len()
  // In a short row, the first cell takes the room of those that are lacking.
  let cells(row) = row.enumerate().map(((at, cell)) => {
    let lacking = count - row.len()
    // A row stays on one page, unless it may be too long for one.
    table.cell(breakable: json.encode(row, pretty: false).len() > 4000, colspan: if at == 0 { lacking + 1 } else { 1 }, render(cell))
  })
  table(
    columns: piece.widths.map(width => if width == 0 { auto } else { width * 1fr }),
    rows: if piece.look == "form" { 12mm } else { auto },
    align: (x, _) => if x in piece.right { right } else { left },
    stroke: if piece.look == "ruled" { (_, _) => (bottom: 0.4pt + rule) } else { 0.4pt + quiet },
    inset: if piece.look == "ruled" { (x, _) => (left: if x == 0 { 0pt } else { 5pt }, right: 0pt, y: 0.8pt) } else { 2.5pt },
    ..if piece.head.len() > 0 { (table.header(..piece.head.map(words => styled(words, "quiet"))),) },
    ..piece.rows.map(cells).flatten(),
  )
}

#let render(content) = for piece in content {
  if type(piece) == str { text(piece) }
  else if piece.kind == "Styled" { styled(piece.text, piece.style) }
  else if piece.kind == "Paragraph" { block(render(piece.content)) }
  else if piece.kind == "Heading" { heading(level: 2, piece.text) }
  else if piece.kind == "Section" { heading(piece.heading) + render(piece.content) }
  else if piece.kind == "Bar" { bar(piece) }
  else if piece.kind == "Table" { tabled(piece, render) }
  else if piece.kind == "Picture" { block(breakable: false, picture(piece) + render(piece.caption)) }
  else if piece.kind == "Beside" {
    grid(columns: (1fr,) * piece.columns.len(), column-gutter: 4mm, ..piece.columns.map(render))
  } else if piece.kind == "Banner" {
    let tone = tones.at(piece.tone, default: quiet)
    block(width: 100%, inset: (x: 6pt, y: 3pt), fill: tone.lighten(90%), stroke: (left: 3pt + tone), text(10pt, render(piece.content)))
  } else { panic("no such piece: " + piece.kind) }
}

#block(below: 0.6em, grid(
  columns: (1fr, auto), align: bottom, column-gutter: 4mm,
  text(15pt, strong(sheet.title)), text(quiet)[#text(accent)[*Calculation sheet*] · #sheet.edition],
))
#sheet.divisions.map(render).join(pagebreak())
