import { hydrateRoot } from 'react-dom/client'
import { renderedForm } from './rendered-form.js'

hydrateRoot(document.getElementById('root')!, renderedForm)
