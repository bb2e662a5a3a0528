// An application lists this in `types` of its tsconfig.json, where a package cannot name itself.
import 'unplugin-templates/client'
