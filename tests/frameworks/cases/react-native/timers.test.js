import { render, screen, userEvent, waitFor } from '@testing-library/react-native'
import { useEffect, useState } from 'react'
import { Animated, Pressable, Text, TextInput } from 'react-native'
import { test as base, useFrozenTime } from 'stilltime/jest'

const test = base.extend({ greeting: async (_, use) => use('Hello') })

function Late({ delayMs }) {
  const [text, setText] = useState('Waiting')
  useEffect(() => {
    const timer = setTimeout(() => setText('Done'), delayMs)
    return () => clearTimeout(timer)
  }, [delayMs])
  return <Text>{text}</Text>
}

describe.each(['live', 'manual'])('with %s timers', (timers) => {
  useFrozenTime('2020-01-01', { timers })

  test('a fixture is built', async ({ greeting }) => expect(greeting).toBe('Hello'))

  test('findBy… waits for a timer', async () => {
    render(<Late delayMs={100} />)
    await screen.findByText('Done', {}, { timeout: 20_000 })
  })

  test('waitFor gives up', async () => {
    await expect(waitFor(() => expect(1).toBe(2), { timeout: 100 })).rejects.toThrow('Expected: 2')
  })

  test('userEvent types and presses', async () => {
    const seen = []
    render(
      <Pressable onLongPress={() => seen.push('long')} onPress={() => seen.push('short')} testID="key">
        <TextInput testID="field" onChangeText={(text) => seen.push(text)} />
      </Pressable>,
    )
    await userEvent.type(screen.getByTestId('field'), 'ab')
    await userEvent.press(screen.getByTestId('key'))
    await userEvent.longPress(screen.getByTestId('key'), { duration: 600 })
    expect(seen).toEqual(['a', 'ab', 'short', 'long'])
  })

  test('an animation follows an advance', async ({ time }) => {
    const value = new Animated.Value(0)
    const ended = jest.fn()
    Animated.timing(value, { toValue: 1, duration: 1000, easing: (t) => t, useNativeDriver: false }).start(ended)
    await time.advance('500ms')
    expect(value.__getValue()).toBeCloseTo(0.5, 1)
    await time.advance('600ms')
    expect(ended).toHaveBeenCalledWith({ finished: true })
  })

  test('performance.now and frames follow the clock', async ({ time }) => {
    const startMs = performance.now()
    const frame = jest.fn()
    requestAnimationFrame(frame)
    await time.advance('1h')
    expect(frame).toHaveBeenCalledTimes(1)
    expect(performance.now() - startMs).toBeCloseTo(3_600_000, -4)
  })
})
