const marks: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', '#39': "'" }

/** Undoes `escape`, for a helper that takes rendered text and whose result is escaped. */
export const unescape = (html: string): string =>
  html.replace(/&(amp|lt|gt|quot|#39);/g, (entity, name) => marks[name] ?? entity)
