import * as runtime from '../../runtime/kit/index.ts'
import { kit } from '../../src/dialects/kit.ts'

/** Calls a helper by the name that a template writes. */
export const call = (name, ...args) => runtime[kit.get(name).runtime](...args)
