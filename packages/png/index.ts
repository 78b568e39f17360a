export { toPNG } from './to-png.js'
