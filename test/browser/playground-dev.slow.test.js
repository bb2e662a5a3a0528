import { cpSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { describeInBrowser } from '../support/browser.js'
import { lay } from '../support/files.js'
import { editorOf, playground, serveSource, visit } from '../support/playground.js'

/** A copy to edit, which finds this package and its tools as installed ones. */
function copyPlayground() {
  const outer = lay({ 'app/package.json': '{ "type": "module" }' })
  const root = join(outer, 'app')
  cpSync(playground, root, { recursive: true })
  mkdirSync(join(root, 'node_modules'))
  symlinkSync(join(playground, '..'), join(root, 'node_modules/unplugin-templates'), 'junction')
  symlinkSync(join(playground, '../node_modules'), join(outer, 'node_modules'), 'junction')
  return root
}

function countLoads(page) {
  const loads = { count: 0 }
  page.on('request', (request) => {
    if (request.isNavigationRequest() && request.frame() === page.mainFrame()) loads.count++
  })
  return loads
}

describeInBrowser('the playground on the dev server', (open) => {
  test('both pages start cold with no reload', async () => {
    const server = await serveSource()
    onTestFinished(server.close)
    const page = await open()
    const loads = countLoads(page)
    const complaints = await visit(page, server.url)
    await page.getByRole('heading', { name: 'Morning mug' }).waitFor()
    await page.getByRole('link', { name: 'Editor' }).click()
    const editor = editorOf(page)
    await editor.settled()
    expect(await editor.result()).toContain('Departures from Harbour & Quay')
    expect(await page.innerText('#size')).toMatch(/^\d+ bytes/)
    expect([loads.count, complaints, server.warnings]).toEqual([2, [], []])
  })

  test('the shop takes edits of each kind of file, and keeps its search, focus and basket', async () => {
    const root = copyPlayground()
    const server = await serveSource(root)
    onTestFinished(server.close)
    const page = await open()
    const complaints = await visit(page, server.url)
    await page.getByRole('button', { name: 'Add : Noodle bowl' }).click()
    await page.getByRole('searchbox').pressSequentially('mug')

    for (const [file, before, after, shown] of [
      ['views/layout.dust', 'Second Firing', 'Third Firing', 'Third Firing'],
      ['views/partials/product.tpl', "'Add'", "'Take one'", 'Take one'],
      ['views/partials/summary.ode', ' for ', ' matching ', '2 pieces matching'],
      ['helpers.ts', "'EUR'", "'GBP'", '£24.00'],
    ]) {
      const path = join(root, 'shop', file)
      const reloaded = page.waitForEvent('load')
      writeFileSync(path, readFileSync(path, 'utf8').replace(before, after))
      await reloaded
      await page.getByText(shown).first().waitFor()
      await page.locator('#search:focus').waitFor()
    }

    expect(await page.locator('.product h2').allInnerTexts()).toEqual(['Morning mug', 'Evening mug'])
    expect(await page.innerText('#basket')).toBe('Basket: 1 piece, £32.00')
    await page.keyboard.type(' plum')
    expect(await page.getByRole('searchbox').inputValue()).toBe('mug plum')
    expect(await page.locator('.product h2').allInnerTexts()).toEqual(['Evening mug'])
    expect(complaints).toEqual([])
  })

  test('the editor renders in a browser that allows no service worker', async () => {
    const server = await serveSource()
    onTestFinished(server.close)
    const page = await open({ serviceWorkers: 'block' })
    await page.goto(`${server.url}editor.html`)
    const editor = editorOf(page)
    await editor.choose('ejs')
    await editor.write('<%= 6 * 7 %>')
    expect(await editor.result()).toBe('42')
  })
})
