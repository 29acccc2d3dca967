import { describeBehaviour } from '../../behaviour/harness/suite.ts'

// These cases open no page. Those that do are the Playwright package's own.
describeBehaviour({ name: 'Playwright', runner: 'playwright' })
