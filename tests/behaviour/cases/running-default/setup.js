import { configure } from '@stilltime/adapter'

configure({ now: '2020-02-02', running: true })
