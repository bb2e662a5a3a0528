import script from './frame-script.js?raw'

/** Code may come from blobs, and nothing from the network. */
export const framePolicy = "default-src 'none'; script-src 'unsafe-inline' blob:; worker-src blob:"

export const framePage = `<!doctype html><meta http-equiv="Content-Security-Policy" content="${framePolicy}"><script>${script}</script>`
