import { settle, type Task } from '../stream/task.ts'
import { when } from '../stream/when.ts'
import { inLayout, type Render } from './wrap.ts'

type Pending = Render<{ task: Task }>

/** `inLayout` where the layout does not start before the whole page is there. */
export const inLayoutPending =
  (page: Pending, layout: Pending): Pending =>
  (data, call) =>
    when(call.task, settle(call.task, page(data, call)), (body) => inLayout(() => `${body}`, layout)(data, call))
