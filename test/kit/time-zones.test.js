import { expect, onTestFinished, test, vi } from 'vitest'
import { renderer } from '../support/render.js'

const render = renderer('ejs')

test.each([
  ['America/Los_Angeles', '2024-03-09 16:00'],
  ['America/Sao_Paulo', '2024-03-09 21:00'],
  ['Pacific/Kiritimati', '2024-03-10 14:00'],
])('in %s a date without a time keeps its day, and a moment is local', (zone, moment) => {
  vi.stubEnv('TZ', zone)
  onTestFinished(() => vi.unstubAllEnvs())
  const format = (value, pattern) => render('<%= date(value, pattern) %>', { value, pattern })
  expect(format('2024-03-10T00:00Z', 'yyyy-MM-dd HH:mm')).toBe(moment)
  expect(render('<%= date("2024-03-10") %>')).toBe('2024-03-10 00:00:00')
  // Clocks in Brazil skipped the midnight of that day.
  expect(format('2018-11-04', 'yyyy-MM-dd')).toBe('2018-11-04')
  expect([format('2024-03', 'MMM yyyy'), format('2024', 'yyyy'), format('2024-13-01', 'y')]).toEqual([
    'Mar 2024',
    '2024',
    '',
  ])
  expect(render('<%= t("m", { d: "2024-03-10" }) %>', {}, { locales: { en: { m: '{d, date}' } } })).toBe('3/10/2024')
})
