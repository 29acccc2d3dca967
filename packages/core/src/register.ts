// Preloaded with --import or --require. See docs/command.md.
import { joinTimeline } from './processes/join.ts'

joinTimeline()
