import templates from 'unplugin-templates/vite'

export default { plugins: [templates()] }
