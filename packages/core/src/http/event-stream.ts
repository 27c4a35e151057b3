/** The comment that marks an event's data as plain text, not JSON. An `EventSource` skips it, as any other comment. */
export const TEXT_EVENT_MARK = ':text'
