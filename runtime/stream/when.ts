import { isThenable } from '../pending.ts'
import { member } from '../stack/member.ts'
import { readKey } from '../stack/search.ts'
import { discard } from './source.ts'
import { defer, ignore, type Task } from './task.ts'

/** Renders now if the value is there, and when it arrives if not. */
export const when = (
  task: Task,
  value: unknown,
  render: (value: unknown) => unknown,
  rescue?: (error: unknown) => string,
): string =>
  isThenable(value)
    ? defer(
        task,
        Promise.resolve(value).then(
          (arrived) => (task.stopped ? (discard(arrived), '') : `${render(arrived)}`),
          rescue,
        ),
      )
    : `${render(value)}`

/** A promise that we made is not the user's to handle. Whoever waits for it still sees it fail. */
const quiet = <Result>(promise: Promise<Result>): Promise<Result> => (promise.catch(ignore), promise)

/** `combine(...values)`, or a promise of that if any of them is pending. */
export const lift = (values: unknown[], combine: (...values: unknown[]) => unknown): unknown =>
  values.some(isThenable) ? quiet(Promise.all(values).then((arrived) => combine(...arrived))) : combine(...values)

/** Follows a path through promises. A key in an array comes from the data. */
export const reach = (
  start: unknown,
  [step, ...rest]: (string | [unknown])[],
  stopsAtFalsy: boolean,
  finish: (value: unknown, owner: unknown) => unknown = (value) => value,
): unknown =>
  lift([start, Array.isArray(step) ? step[0] : step], (owner, key) => {
    if (stopsAtFalsy && !owner) return owner
    const value = Array.isArray(step) ? member(owner, key) : readKey(Object(owner), `${key}`)
    return rest.length ? reach(value, rest, stopsAtFalsy, finish) : finish(value, owner)
  })
