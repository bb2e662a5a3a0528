import type { LoaderDefinitionFunction } from 'webpack'
import { stripUnlessDone } from '../../../project/helpers/sources.ts'

const stripLoader: LoaderDefinitionFunction = function (code, map) {
  this.callback(null, stripUnlessDone(code, this.resourcePath), map)
}

export default stripLoader
