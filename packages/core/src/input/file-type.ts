import type { Field } from '../read/field.ts'

/**
 * Tells a file's media type. `label` is what the client called it, in lower case and without parameters, or `''`.
 * `firstBytes` gives fewer bytes than it is asked for only if the file is shorter.
 */
export type FileTypeFinder = (firstBytes: (count: number) => Promise<Uint8Array>, label: string) => Promise<string>

/** Gives each file of a form the type that is found for it. */
export async function withFoundTypes(fields: Field[], fileType: FileTypeFinder): Promise<Field[]> {
  const typed: Field[] = []
  for (const field of fields) {
    const [key, file] = field
    if (file instanceof File) {
      const type = await fileType(async (count) => new Uint8Array(await file.slice(0, count).arrayBuffer()), file.type)
      typed.push([key, new File([file], file.name, { type })])
    } else typed.push(field)
  }
  return typed
}
