/** For `stilltime --help`. */
export const HELP = `Set up time control for tests, run anything at another time, and find the tests that will fail on another day.

  stilltime init [--at <when>]
  stilltime migrate [paths…]
  stilltime run --at <when> [options] -- <command…>
  stilltime hunt [options] -- <test command…>

Add --help to any of them for its options. --version prints the version.
`

/** For `stilltime run --help`. */
export const RUN_HELP = `stilltime run --at <when> [options] -- <command…>

Runs a command with every Node process and worker thread under it on one timeline.
Timers stay real, except under --slow.

  --at <when>    2030-01-31, '2030-01-31 23:59', '+30 days', tomorrow, 'in 2 weeks', @1900000000 and so on
  --zone <zone>  Asia/Tokyo, +05:30 or system (default: the offset in --at, else UTC)
  --locale <l>   de-DE or de_DE.UTF-8: the default of Intl and the toLocale… methods
  --frozen       Keep time at --at, instead of letting it run on
  --speed <n>    Let the date run n times as fast
  --slow <n>     Make the machine seem n times slower: the tested code's timers and clocks run n times as fast
  --native       Reach programs other than Node too, through libfaketime
  --shared <dir> Follow, timers too, each test that has the option shared: '<dir>'
  --race <n>     Reach --at only after each test's nth read of the clock, as a hunt's report asks

The exit code is the command's, or 2 for a wrong call or a command that cannot start.
`

/** For `stilltime hunt --help`. */
export const HUNT_HELP = `stilltime hunt [options] -- <test command…>

Runs a test suite at the present, at the coming year's hazards and years ahead, and reports what fails only then.
Also finds tests that fail when time passes between two reads, and certificates that will expire.
Names tests for Vitest, Jest, Mocha and node --test. Judges any other command by its exit code.

  --until <when>        The last moment to try (default: '+10 years')
  --zones <a,b,…>       The zones to try besides this machine's
                        (default: America/Los_Angeles,Pacific/Auckland,Asia/Kolkata,UTC), or none
  --locales <a,b,…>     Also run the files that use the default locale in these, such as de-DE,ar-EG
  --slow [n]            In place of dates, find tests that fail on a machine up to n times slower (default: 5)
  --jobs <n>            Runs at a time (default: 1, since suites share ports and files)
  --timeout <duration>  The limit for each run, such as 90s or 5m
                        (default: 1h for the first, then 10 times what it took, at least 2m)
  --shard <i/n>         Try only this share of the moments
  --native              Move programs other than Node too, through libfaketime
  --json                Print the report as JSON

Exits with 0 for nothing found, 1 for findings, 2 for a wrong call or a command that cannot be judged.
`
