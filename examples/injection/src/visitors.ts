import type { Clock } from 'stilltime/clock'

export type LookUpCountry = (address: string) => Promise<string>

/** Finds each visitor's country. Look-ups cost money, so an answer is kept for an hour. */
export class Visitors {
  private readonly known = new Map<string, { country: string; atMs: number }>()

  constructor(
    private readonly clock: Clock,
    private readonly lookUp: LookUpCountry,
  ) {}

  async countryOf(address: string): Promise<string> {
    const known = this.known.get(address)
    if (known && this.clock.monotonic() - known.atMs < 3_600_000) return known.country
    const country = await this.lookUp(address)
    this.known.set(address, { country, atMs: this.clock.monotonic() })
    return country
  }
}
