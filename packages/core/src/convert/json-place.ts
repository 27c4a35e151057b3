/**
 * Where a text stops being JSON, as in ` at line 2, column 7`, or `''` if the engine does not say. V8 gives an offset,
 * except in the messages that quote the text, and those end otherwise. JavaScriptCore gives none.
 */
export function placeOfError(text: string): string {
  try {
    JSON.parse(text)
  } catch (error) {
    const [isTold, offset] = /JSON at position (\d+)(?: \([\w ]+\))?$|end of JSON input$/.exec(`${error}`) ?? []
    const before = text.slice(0, Number(offset ?? text.length))
    const line = before.length - before.replaceAll('\n', '').length + 1
    if (isTold) return ` at line ${line}, column ${before.length - before.lastIndexOf('\n')}`
  }
  return ''
}
