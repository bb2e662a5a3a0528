import type { InitializeHook, LoadHook, ResolveHook } from 'node:module'
import type { Options } from '../../options/project.ts'
import { createModules, type Modules } from './modules.ts'

// Node runs this module in a thread of its own, and keeps one instance of it for each call of register().
let modules: Modules

export const initialize: InitializeHook<Options> = (options) => {
  modules = createModules(options)
}

export const resolve: ResolveHook = async (specifier, context, next) => {
  try {
    return modules.resolve(specifier) ?? (await next(specifier, context))
  } catch (error) {
    return modules.resolveLeniently(specifier, context.parentURL) ?? Promise.reject(error)
  }
}

export const load: LoadHook = (url, context, next) => modules.load(url, context.format) ?? next(url, context)
