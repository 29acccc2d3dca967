// Preloaded with --import or --require. See docs/reference/command.md.
import { joinTimeline } from './processes/join.ts'

joinTimeline()
