import type { Plugin } from 'esbuild'
import { readFileSync } from 'node:fs'

/** The code block of each section of the recipes page, by the section's anchor. */
export const recipes = new Map(
  readFileSync('docs/guides/other-libraries.md', 'utf8')
    .split(/^## /m)
    .slice(1)
    .map((section) => [
      section.split('\n')[0].toLowerCase().replaceAll(' ', '-'),
      /^```tsx\n(.*?)^```/ms.exec(section)![1],
    ]),
)

/** Lets a page import a recipe, as `recipe:drawer`, so that what runs is what the docs show. */
export const recipePlugin: Plugin = {
  name: 'recipes',
  setup(build) {
    build.onResolve({ filter: /^recipe:/ }, ({ path }) => ({ namespace: 'recipe', path: path.split(':')[1] }))
    build.onLoad({ filter: /./, namespace: 'recipe' }, ({ path }) =>
      recipes.has(path) ? { contents: recipes.get(path), loader: 'tsx', resolveDir: process.cwd() } : undefined,
    )
  },
}
