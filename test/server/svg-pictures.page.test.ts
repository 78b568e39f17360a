import { createTypedSignature, decode, toSVG, type ImageSignature } from 'paraph/core'
import { toImage } from 'paraph/server'
import { sampleSignature } from 'paraph/testing'
import { expect, it } from 'vitest'
import { browser } from '../support/browser.js'
import { imageFixture } from '../support/image-files.js'
import { dataUrlOf, imageUrl, svgValue } from '../support/images.js'
import { rasterOf } from '../support/raster.js'

const page = await browser.newPage()

/** How far toImage is from Chromium's <img>, on white, as a share of all the ink in the two. */
async function difference(value: string, inBrowser = value) {
  const { width, height } = decode(value) as ImageSignature
  const size = { width: 800, height: Math.round((800 * height) / width) }
  await page.setViewportSize(size)
  await page.setContent(
    `<body style="margin:0"><img style="width:100vw;height:100vh;display:block" src="${inBrowser}">`,
  )
  const theirs = (await rasterOf(await page.screenshot())).data
  const ours = (await rasterOf(await toImage(value, { ...size, contentFit: false, backgroundColor: '#fff' }))).data
  let [apart, ink] = [0, 0]
  for (let at = 0; at < ours.length; at++) {
    apart += Math.abs(ours[at] - theirs[at])
    ink += 510 - ours[at] - theirs[at]
  }
  return apart / ink
}

const d = 'd="M20 70C60-20 80 130 120 40S180 90 190 20"'
const pen = 'fill="none" stroke="navy" stroke-width="4"'
const svg = (text: string) => dataUrlOf(text, 'image/svg+xml')

it.each(['css-class.svg', 'inkscape.svg', 'root-style.svg', 'style-attr.svg', 'units-cm.svg'])(
  'draws %s as Chromium does',
  async (name) => expect(await difference(imageFixture(name))).toBeLessThan(0.05),
)

it('draws an SVG with no xmlns as Chromium draws it with one', async () => {
  const value = imageFixture('no-xmlns.svg')
  const named = atob(value.split(',')[1]).replace('<svg', '<svg xmlns="http://www.w3.org/2000/svg"')
  expect(await difference(value, svg(named))).toBeLessThan(0.05)
})

it.each(
  Object.entries({
    'the cascade': svgValue(
      `<style><![CDATA[/* a { */ #a{stroke:red} g>.b,.c{stroke:lime;fill:none!important} svg path{stroke-width:5px} path:hover{fill:red} @media (prefers-color-scheme: dark){*{stroke:#fff}}]]></style>
      <g><path id="a" class="x b" style="fill:blue" ${d}/><path class="b" stroke="red" transform="translate(0 20)" ${d}/></g>`,
    ),
    'scripts, comments and metadata': svgValue(
      `<!-- <rect/> --><script>document.documentElement.remove()</script><metadata><rect width="99" height="99"/></metadata><title>A &amp; B</title><path onload="x()" ${pen} ${d}/>`,
    ),
    "an editor's prolog and switch": svg(
      `<?xml version="1.0"?><!-- a --><!DOCTYPE svg [<!ENTITY ai "urn:ai">]><svg xmlns="http://www.w3.org/2000/svg" xmlns:i="&ai;" xmlns:s="http://www.w3.org/2000/svg" width="60mm" height="30mm" viewBox="0 0 200 100"><switch><foreignObject requiredExtensions="urn:ai"/><g i:a="b"><s:path ${pen} ${d}/><i:rect width="99" height="99"/></g></switch></svg>`,
    ),
    'every path command': svgValue(
      `<path ${pen} d="m10 10 20 5h20v20l-9.5.5zq30 80 50 40t30 0 20 9c5-30 20-30 25 0s20 9 20-20M20 90a20 9 30 1130 0A9 9 0 0 0 99 80a30 20 0 0 1 30 0a20 12 0 1 0 20 0H190V5 x L0 0"/>`,
    ),
    shapes: svgValue(
      `<g ${pen}><rect x="5" y="5" width="25%" height="1cm" rx="8"/><circle cx="90" cy="30" r="15pt"/><ellipse cx="150" cy="30" rx="30" ry="9"/><line x1="5" y1="90" x2="60" y2="60"/></g><polygon fill-rule="evenodd" points="100,55 115,95 75,70 125,70 85,95"/>`,
    ),
    'pens and paints': svgValue(
      `<g color="teal" opacity=".7" fill="none"><path stroke="currentColor" stroke-width="1.5mm" stroke-dasharray="9 12 2" stroke-dashoffset="4" stroke-linecap="round" ${d}/></g><path d="M9 90l30-20 9 20" fill="url(#no) red" stroke="#0008" stroke-width="9" stroke-linejoin="bevel" paint-order="stroke"/>`,
      'width="200" height="100" style="background:no-repeat 0 0 #ffe;stroke:initial"',
    ),
    transforms: svgValue(
      `<g ${pen} transform="rotate(10 50 50),scale(.6 .5) skewX(20)"><path ${d}/></g><path ${pen} style="transform:rotate(.5turn) translate(9px,-9px);transform-origin:center" ${d}/>`,
    ),
    'viewports and clips': svgValue(
      `<clipPath id="c"><circle cx="60" cy="50" r="40"/></clipPath><path clip-path="url(#c)" ${pen} ${d}/><svg x="110" width="60" height="80" viewBox="0 0 200 100" preserveAspectRatio="xMaxYMin slice"><path ${pen} ${d}/></svg>`,
    ),
    "Paraph's own export": svg(toSVG(sampleSignature())),
    'an embedded picture': svg(toSVG(imageUrl())),
  }),
)('draws %s as Chromium does', async (_, value) => {
  expect(await difference(value)).toBeLessThan(0.05)
})

// The project installs no font with Hebrew or Arabic, so these run only on a machine that has DejaVu.
const { GlobalFonts } = await import('@napi-rs/canvas')
const font = 'font-family="DejaVu Sans" font-size="24"'
it
  .skipIf(!GlobalFonts.has('DejaVu Sans'))
  .each([
    svgValue(`<text x="10" y="50" ${font}>שלום עולם</text>`),
    svgValue(`<text x="100" y="50" text-anchor="middle" ${font}>اسم الموقع</text>`),
    svgValue(`<text x="190" y="50" direction="rtl" ${font}>שלום abc!</text>`),
    svgValue(
      `<text x="9 30" y="40" ${font}> Your\n <tspan dy="9" fill="red">Name</tspan><tspan x="9" y="80">too</tspan></text>`,
    ),
    svg(toSVG(createTypedSignature('שם Name', { font: '"DejaVu Sans"' }))),
  ])('sets text as Chromium does (%#)', async (value) => {
  expect(await difference(value)).toBeLessThan(0.15)
})
