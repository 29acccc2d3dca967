async function main(entryPoints) {
  const imported = {}
  const required = {}
  for (const name of entryPoints) {
    imported[name] = Object.keys(await import(name)).sort()
    required[name] = Object.keys(require(name)).sort()
  }
  console.log(JSON.stringify({ imported, required }))
}

main(process.argv.slice(2))
