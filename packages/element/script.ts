// The entry of the single script file, which has nowhere to load the tracer from later.
import * as tracer from 'paraph/trace/internal'
import { defineElement } from './define.js'

defineElement(async () => tracer)
