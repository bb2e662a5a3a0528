import { isSource, isThenable } from '../pending.ts'
import { below } from '../stack/below.ts'
import { isDeferredParam } from '../stack/deferred-param.ts'
import type { Stack } from '../stack/stack.ts'
import { view } from '../stack/view.ts'
import { eachPending } from '../stream/each.ts'
import { printPending } from '../stream/print.ts'
import { settle, type Task } from '../stream/task.ts'
import { when } from '../stream/when.ts'
import { callFor, expose, type ChunkBodies, type ChunkBody } from './body.ts'
import { ChunkContext } from './context.ts'
import { dustExists } from './exists.ts'
import { dustEnter, frameOf } from './frames.ts'
import { applyFilters, type FilterTable } from './named-filters.ts'
import { keepOpen, needTask, tapped, type Sink, type Tap } from './output.ts'
import { dustEach } from './section.ts'

type Params = Record<string, unknown>

/** What the chunks and contexts of one call share. There is no registry: the tag hands over what may be named. */
export interface Setting {
  call?: { task?: Task } | undefined
  partial?(nameAndStack: [unknown, Stack], call: unknown): string
  helpers?: Record<string, Function>
  filterTable?: FilterTable
}

/** A function that takes a chunk: neither an imported template nor a promise. */
export const takesChunk = (value: unknown): value is Function =>
  typeof value == 'function' && !('$raw' in value) && !isThenable(value)

export const hasKeys = (object: unknown): boolean => Object.keys(object ?? {}).length > 0

/** What `write` puts into a new chunk, and what it returns. */
export const collect = <Result>(setting: Setting, write: (chunk: Chunk) => Result): [string, Result] => {
  const chunk = new Chunk(setting)
  const result = write(chunk)
  return [chunk.data.join(''), result]
}

/** Dust's output object. What is written to it is HTML. */
export class Chunk {
  data: string[] = []
  setting: Setting
  taps: Tap[]
  ended = false
  /** Set on a branch that outlives the call that made it. */
  sink: Sink | undefined

  constructor(setting: Setting, taps: Tap[] = []) {
    this.setting = setting
    this.taps = taps
  }

  write(value: unknown): Chunk {
    const html = tapped(this.setting.call?.task, `${value ?? ''}`, this.taps) ?? ''
    if (this.sink) this.sink.write(html)
    else this.data.push(html)
    return this
  }

  end(html?: unknown): Chunk {
    if (html) this.write(html)
    this.ended = true
    this.sink?.end()
    return this
  }

  /** Keeps a place in the output for a branch, which the callback must end, now or later. */
  map(callback: (branch: Chunk) => void): Chunk {
    const branch = new Chunk(this.setting, this.taps)
    callback(branch)
    const written = branch.data.join('')
    const html = branch.ended
      ? written
      : keepOpen(this.setting.call?.task, (sink) => (branch.sink = sink).write(written))
    if (this.sink) this.sink.write(html)
    else this.data.push(html)
    return this
  }

  setError(error: unknown): Chunk {
    const task = this.setting.call?.task
    if (!task) throw error
    task.fail(error)
    return this
  }

  tap(tap: Tap): Chunk {
    this.taps = [tap, ...this.taps]
    return this
  }

  untap(): Chunk {
    this.taps = this.taps.slice(1)
    return this
  }

  render(body: ChunkBody, context: ChunkContext): Chunk {
    return body(this, context)
  }

  capture(body: ChunkBody, context: ChunkContext, callback: (html: string, branch: Chunk) => void): Chunk {
    const task = this.setting.call?.task
    return this.map((branch) => {
      const [marked] = collect(this.setting, (captured) => body(captured, context))
      const html = task ? settle(task, marked) : marked
      if (typeof html == 'string') callback(html, branch)
      else html.then((text) => callback(text, branch)).catch((error) => branch.setError(error))
    })
  }

  /** Prints a value as `{name|filters}` does. `auto` is the last filter, usually `h`. */
  reference(value: unknown, context: ChunkContext, auto?: string | null, filters?: string[]): Chunk {
    const [found] = frameOf(value)
    if (takesChunk(value)) {
      const result = value.call(context.current(), this, context, null, { auto, filters })
      return result instanceof Chunk ? result : this.reference(result, context, auto, filters)
    }
    if (isDeferredParam(found)) return this.reference(expose(found), context)
    if (isThenable(value) || isSource(value)) {
      const print = (arrived: unknown): string =>
        collect(this.setting, (chunk) => chunk.reference(arrived, context, auto, filters))[0]
      return this.write(printPending(taskOf(this), value, print))
    }
    if (typeof found == 'function') return this.reference(found(context.current(), this.setting.call), context)
    return dustExists(found) ? this.write(applyFilters(found, auto, filters, this.setting.filterTable)) : this
  }

  /** Visits a value as `{#name}` does. */
  section(given: unknown, context: ChunkContext, bodies: ChunkBodies, params?: Params): Chunk {
    const isCalled = takesChunk(given) && !('__dustBody' in given)
    const value = isCalled ? given.call(context.current(), this, context, bodies, params) : given
    if (value instanceof Chunk || !hasKeys(bodies)) return this
    const stack = dustEnter(hasKeys(params) ? context.push(params) : context)
    const visit = renderer(this, context, bodies.block)
    const otherwise = (): string => renderer(this, context, bodies.else)(stack)
    const task = isThenable(value) || isSource(value) ? taskOf(this) : this.setting.call?.task
    if (!task) return this.write(dustEach(value, stack, visit, otherwise))
    const rescue = rescuer(this, context, bodies, stack)
    return this.write(eachPending(task, value, stack, Object(dustEach), Object(visit), otherwise, rescue))
  }

  exists(value: unknown, context: ChunkContext, bodies: ChunkBodies): Chunk {
    const stack = dustEnter(context)
    const choose = (arrived: unknown): string =>
      renderer(this, context, dustExists(frameOf(arrived)[0]) ? bodies.block : bodies.else)(stack)
    return this.write(
      isThenable(value) ? when(taskOf(this), value, choose, rescuer(this, context, bodies, stack)) : choose(value),
    )
  }

  notexists(value: unknown, context: ChunkContext, bodies: ChunkBodies): Chunk {
    return this.exists(value, context, { ...bodies, block: bodies.else, else: bodies.block })
  }

  block(block: ChunkBody | false | undefined, context: ChunkContext, bodies: ChunkBodies): Chunk {
    return (block || bodies.block)?.(this, context) ?? this
  }

  /** Takes a name in the `partials` option, a body that renders one, or an imported template. */
  partial(
    name: unknown,
    context: ChunkContext,
    ...rest: [inner: ChunkContext, params: Params] | [params?: Params]
  ): Chunk {
    // Before Dust 2.7 there was no context of the partial's own.
    const [inner, given] = rest.length == 2 ? rest : [context, Object(rest[0])._isContext ? {} : rest[0]]
    if (takesChunk(name))
      return this.capture(Object(name), context, (text, branch) =>
        branch.partial(text, context, inner, { ...given }).end(),
      )
    const stack = hasKeys(given) ? below(dustEnter(inner), Object(given)) : dustEnter(inner)
    const call = callFor(this.setting, inner)
    if (this.setting.partial) return this.write(this.setting.partial([name, stack], call))
    if (typeof name == 'function') return this.reference(name(view(stack), call), context)
    throw new Error(`Unknown partial "${name}" (see the partials option)`)
  }

  /** Calls a helper of the `dust.chunks` module as `{@name}` does. */
  helper(name: string, context: ChunkContext, bodies: ChunkBodies, params: Params, auto: string | null = 'h'): Chunk {
    const { helpers = {} } = this.setting
    if (!Object.hasOwn(helpers, name)) throw new Error(`Unknown helper "${name}" (see the dust.chunks option)`)
    const result = helpers[name]?.(this, context, bodies, params)
    if (result instanceof Chunk) return result
    return hasKeys(bodies)
      ? this.section(result, context, bodies, params)
      : this.reference(result, context, auto, Object(params).filters)
  }

  await(
    promise: PromiseLike<unknown>,
    context: ChunkContext,
    bodies?: ChunkBodies | null,
    auto?: string,
    filters?: string[],
  ): Chunk {
    return bodies ? this.section(promise, context, bodies) : this.reference(promise, context, auto, filters)
  }

  stream(
    source: unknown,
    context: ChunkContext,
    bodies?: ChunkBodies | null,
    auto?: string,
    filters?: string[],
  ): Chunk {
    return this.await(Object(source), context, bodies, auto, filters)
  }

  renderError(error: unknown, context: ChunkContext, bodies?: ChunkBodies): Chunk {
    return bodies?.error?.(this, context.push(error)) ?? this
  }
}

const taskOf = ({ setting }: Chunk): Task => needTask(setting.call?.task, 'A promise or a stream is still pending')

/** A body in the form that compiled loops take. */
const renderer =
  ({ setting }: Chunk, context: ChunkContext, body: ChunkBody | undefined) =>
  (stack: Stack): string =>
    body
      ? collect(setting, (chunk) =>
          body(chunk, new ChunkContext(stack, setting, context.templateName, context.blocks)),
        )[0]
      : ''

const rescuer = (
  chunk: Chunk,
  context: ChunkContext,
  { error: body }: ChunkBodies,
  stack: Stack,
): ((error: unknown) => string) | undefined =>
  body && ((error) => renderer(chunk, context, body)(frameOf(error, stack)))
