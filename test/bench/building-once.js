// Builds the working folder for building.js, and prints the time from loading the given plugin to the end.
import { buildEntry } from './bundle.js'

const start = performance.now()
const { default: plugin } = await import(process.argv[2])
await buildEntry(process.cwd(), [plugin()])
console.log(performance.now() - start)
