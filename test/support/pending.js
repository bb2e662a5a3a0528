export const later = (value, ms = 1) => new Promise((resolve) => setTimeout(resolve, ms, value))

export const never = () => new Promise(() => {})

export function gate() {
  const opened = {}
  opened.promise = new Promise((resolve, reject) => Object.assign(opened, { resolve, reject }))
  return opened
}

export const textOf = (stream) => new Response(stream).text()

/** Reads a stream as text, a step at a time. */
export function reading(stream) {
  const reader = stream.getReader()
  const decoder = new TextDecoder()
  let text = ''
  return {
    cancel: () => reader.cancel(),
    /** All that was read up to the chunk that holds `wanted`. */
    async until(wanted) {
      while (!text.includes(wanted)) {
        const { done, value } = await reader.read()
        if (done) break
        text += decoder.decode(value, { stream: true })
      }
      return text
    },
  }
}
