import {defineClientComponent, type Theme} from 'vitepress'
import DefaultTheme from 'vitepress/theme'
import './site.css'

export default {
  extends: DefaultTheme,
  enhanceApp({app}) {
    // A layout that is loaded on demand, so the manual does not pay for the editors.
    const playground = () => import('../../playground/components/PlaygroundPage.vue')
    app.component('PlaygroundPage', defineClientComponent(playground))
  }
} satisfies Theme
