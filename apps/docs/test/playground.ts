// What a user does in the playground, and what they see.
import {readFile} from 'node:fs/promises'
import type {Locator} from 'playwright-core'
import {beforeEach, expect} from 'vitest'
import {page, visitBeforeEach} from './browser.ts'

export function visitPlayground(): void {
  visitBeforeEach('playground.html')
  beforeEach(async () => {
    await settled()
    // Without its editors, every test would wait out its time.
    expect(await page.locator('.cm-editor').count()).toBe(4)
  })
}

export const editor = (name: string): Locator => page.getByRole('textbox', {name, exact: true})
export const textsOf = (selector: string): Promise<string[]> =>
  page.locator(selector).allTextContents()
export const report = (): Promise<string> => page.getByRole('region', {name: 'Report'}).innerText()

export async function settled(): Promise<void> {
  await page.locator('main[aria-busy=false]').waitFor()
}

export async function result(): Promise<string> {
  await settled()
  return (await textsOf('.result .cm-line')).join('\n')
}

export async function choose(label: string, option: string): Promise<void> {
  await menu(label).selectOption({label: option})
  await settled()
}

export async function turnTo(name: string): Promise<void> {
  await page.getByRole('radio', {name}).check()
}

/** Replaces all of an editor's text, as a paste does. */
export async function paste(name: string, text: string): Promise<void> {
  await page.evaluate((copied) => navigator.clipboard.writeText(copied), text)
  await editor(name).press('ControlOrMeta+a')
  await editor(name).press('ControlOrMeta+v')
}

export async function open(name: string, buffer: Buffer): Promise<void> {
  await page.locator('input[type=file]').setInputFiles({name, buffer, mimeType: 'text/plain'})
}

export const button = (name: string): Locator => page.getByRole('button', {name, exact: true})
export const menu = (name: string): Locator => page.getByRole('combobox', {name, exact: true})
export const chosen = (name: string): Promise<string | null> =>
  menu(name).locator('option:checked').textContent()
export const sourceText = async (): Promise<string> =>
  (await textsOf('.source .cm-line')).join('\n')
export const clipboard = (): Promise<string> => page.evaluate(() => navigator.clipboard.readText())

export async function copy(what: string): Promise<string> {
  await settled()
  await page.evaluate(() => navigator.clipboard.writeText('nothing yet'))
  await page.getByRole('button', {name: what}).click()
  await expect.poll(clipboard).not.toBe('nothing yet')
  return clipboard()
}

export async function download(): Promise<[name: string, bytes: Buffer]> {
  await settled()
  const started = page.waitForEvent('download')
  await button('Download').click()
  const file = await started
  return [file.suggestedFilename(), await readFile(await file.path())]
}
