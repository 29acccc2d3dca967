import { test } from '@stilltime/adapter'
import { expectRealTime } from './support.js'

test('a later file is on real time', expectRealTime)
