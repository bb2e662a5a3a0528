type Reply<Output> = { output: Output } | { error: string }

/** In a worker: answers each message with what `job` makes of it. */
export function serve<Input, Output>(job: (input: Input) => Output | Promise<Output>): void {
  addEventListener('message', async ({ data, ports: [port] }: MessageEvent<Input>) => {
    try {
      port?.postMessage({ output: await job(data) } satisfies Reply<Output>)
    } catch (error) {
      port?.postMessage({ error: String(error) } satisfies Reply<Output>)
    }
  })
}

/** In the page: the job that a worker serves. Calls wait their turn, and one that is aborted by then is not sent. */
export function connect<Input, Output>(worker: Worker): (input: Input, signal: AbortSignal) => Promise<Output> {
  const broken = new Promise<never>((_, reject) =>
    worker.addEventListener('error', () => reject(new Error('A worker did not load. Reload the page.'))),
  )
  const send = (input: Input): Promise<Output> =>
    new Promise((resolve, reject) => {
      const { port1, port2 } = new MessageChannel()
      port1.onmessage = ({ data }: MessageEvent<Reply<Output>>) => {
        port1.close()
        if ('output' in data) resolve(data.output)
        else reject(new Error(data.error))
      }
      worker.postMessage(input, [port2])
    })

  let previous: Promise<unknown> = Promise.resolve()
  return async (input, signal) => {
    const turn = previous.then(() => {
      signal.throwIfAborted()
      return Promise.race([send(input), broken])
    })
    previous = turn.catch(() => {})
    const output = await turn
    signal.throwIfAborted()
    return output
  }
}
