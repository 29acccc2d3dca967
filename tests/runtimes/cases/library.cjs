// Only in strict mode does Bun drop a function that ends in a call.
'use strict'

exports.now = () => Date.now()
