/** Something for each status, for each class of them such as `4XX`, and by `default` for the rest, as in OpenAPI. */
export type ByStatus<TValue> = { readonly [key: string]: TValue | undefined }

export function forStatus<TValue>(values: ByStatus<TValue>, status: number): TValue | undefined {
  return values[status] ?? values[`${Math.floor(status / 100)}XX`] ?? values.default
}
