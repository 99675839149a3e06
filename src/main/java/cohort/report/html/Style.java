package cohort.report.html;

/** The look of a page, on a screen and on paper. It uses the reader's own fonts. */
final class Style {
  static final String SHEET =
      """
      body { max-width: 900px; margin: 2em auto; padding: 0 1em; color: #222; background: #fff;
        font: 15px/1.45 system-ui, sans-serif; overflow-wrap: break-word;
        print-color-adjust: exact; -webkit-print-color-adjust: exact }
      h1 { font-size: 1.7em; line-height: 1.2; margin: 0 0 .6em }
      h2 { font-size: 1.2em; margin: 1.6em 0 .6em; border-bottom: 1px solid #ccc; break-after: avoid }
      .answer { background: #eef5fa; border-left: 5px solid #0072b2; padding: .3em 1em;
        font-size: 1.08em }
      .answer.bad { background: #fdf1e7; border-color: #d55e00 }
      .answer p { margin: .5em 0 }
      .answer p:first-child { font-weight: 600 }
      .note { color: #555; font-size: .9em; margin: .4em 0 1em; break-before: avoid }
      .warning { color: #a34700; font-weight: 600 }
      dl { display: grid; grid-template-columns: 8.5em minmax(0, 1fr); gap: .15em 1em; margin: .8em 0 }
      dt { color: #555 }
      dd { margin: 0 }
      pre { background: #f5f5f5; padding: .7em 1em; font-size: .87em; white-space: pre-wrap }
      figure { margin: .8em 0; break-inside: avoid }
      svg { display: block; width: 100%; height: auto }
      .pairs figure { display: inline-block; width: 49%; margin: .4em 0 }
      .table { overflow-x: auto; margin: .8em 0 }
      table { border-collapse: collapse; font-size: .9em; font-variant-numeric: tabular-nums }
      th, td { padding: .25em .7em; text-align: right; border-bottom: 1px solid #e3e3e3 }
      th { border-bottom-color: #777; vertical-align: bottom }
      th:first-child, td:first-child, .words th, .words td { text-align: left }
      tr { break-inside: avoid }
      .high { background: #fbe9c6 }
      .low { background: #d9ecf8 }
      .tips * { fill: none; pointer-events: all }
      .tips :hover { stroke: #000; stroke-width: 2 }
      .members { break-before: page; break-after: page }
      .members ol { columns: 13em; column-gap: 0; padding: 0 }
      .members li { margin-left: 3.6em; break-inside: avoid }
      .members li::marker, .members small { color: #666; font-size: .85em }
      @media (max-width: 600px) { .pairs figure { width: 100% } }
      @page { margin: 16mm }
      @media print {
        body { margin: 0; padding: 0; font-size: 10pt }
        .table { overflow: visible; break-inside: avoid }
        .members { font-size: 12pt }
        .members h2 { font-size: 1.6em; margin-top: 0 }
        th, td { padding: .2em .45em }
        .pairs figure { width: 49% }
      }
      """;

  private Style() {}
}
