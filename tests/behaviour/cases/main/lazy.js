const word = 'loaded'

export { word }
