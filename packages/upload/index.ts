'use client'

export { upload } from './upload.js'
