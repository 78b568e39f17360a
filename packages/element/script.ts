// The entry of the single script file, which has nowhere to load the tracer from later.
import { outlineName } from 'paraph/trace/internal'
import { defineElement } from './define.js'

defineElement(async () => outlineName)
